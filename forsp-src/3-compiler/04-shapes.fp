;;; Shapes
;
; A call that is not inlined goes to a function, which is the callee's body specialized for what is
; known of its bindings. That knowledge is the shape of the bindings: which closures they hold, and
; which closures those capture. Every other value is a hole, and the holes become the function's
; parameters. Here are the bindings of a recursive `sum`, at its first call and at the next:
;
;     self  a loose (^x x), whose x is …      n  the constant 3     the first call
;     self  another (^x x), whose x is …      n  the variable v27   the next
;     self  some (^x x), whose x is …         n  a hole             the shape of both
;
; This is all there is to recursion. `Y` hands the body a new closure at each call, but always of
; the same shape, so the second call reuses the function that was made for the first.
;
; The file goes from comparing shapes, to listing their holes, to `function-for`, the one word that a
; call needs. The last part removes serial numbers from functions that never use them.

; ( a b same? -- flag ) compares two lists, item by item.
($pairwise? $same? $b $a
  ^a nil? (^b nil?) or (^a ^b eq) (^a car ^b car same? (^a cdr ^b cdr ^same? pairwise?) and) ifelse
) rec $pairwise?

; ( a b -- flag ). Two bodies with equal source count as one lambda, unless they hold constants or
; other bodies.
($b $a
  ^a ^b eq (
    ^a lambda-nodes ^b lambda-nodes (cdr swap cdr eq) pairwise?
    (^a lambda-source ^b lambda-source equal?) and
  ) or
) $same-lambda?

; ( bindings bindings -- flag ). A static value matches only itself, and a loose closure one with the
; same body and captures of the same shape. Any two other values match, since both are holes.
($same-shape?
  ($second $first  ^first cdr $a  ^second cdr $b
    ^first car ^second car eq (
      ^a static? (^b static?) or   (^a ^b eq)
      (^a loose? (^b loose?) and)  (^a closure-lambda ^b closure-lambda same-lambda?
                                    (^a closure-captures ^b closure-captures same-shape?) and) elif
                                   (^a loose? ^b loose? eq) ifelse
    ) and
  ) pairwise?
) rec $same-shape?

; A hole is `(serial? . value)`. A loose closure has a hole for its serial number, and the holes of its
; captures.
^car $serial-hole?
^cdr $hole-value

; ( holes bindings -- holes ) adds the holes of the bindings to a list, in reverse order.
($add-holes
  (cdr $value
    ^value static?   ()
    (^value loose?)  (^value closure-serial 't cons cons ^value closure-captures add-holes) elif
                     (^value '() cons cons) ifelse
  ) each
) rec $add-holes
('() swap add-holes reverse) $holes-of   ; ( bindings -- holes )

; ( bindings -- bindings ) makes bindings of the same shape, with a new variable in each hole.
($renew
  ($value
    ^value static? ^value (
      new-variable '() operand $new
      ^value loose? (^value closure-captures renew ^new ^value closure-lambda 'loose known-closure)
                    ^new
      ifelse
    ) ifelse
  ) map-values
) rec $renew

; A function is `(label . bindings)`.
^car $function-label
^cdr $function-bindings

; All the captures of a settled closure are known, so functions are specialized for that one closure.
; Loose closures of the same lambda share their functions.
($closure
  ^closure settled? (^closure closure-serial constant-datum ^closure cons)
                    (^closure closure-lambda lambda-key)
  ifelse
) $owner-key
($closure ^closure settled? '() (^closure closure-captures) ifelse) $varying-captures

($closure the-versions ^closure owner-key '() table-get) $versions-of   ; ( closure -- functions )

; ( closure bindings -- function ) gives `()` if there is no function for that shape yet.
($bindings versions-of (function-bindings ^bindings same-shape?) filter $found
  ^found nil? '() (^found car) ifelse
) $find-function

; ( closure bindings -- function ) adds a new function to the work list, which `10-program.fp` compiles.
($bindings $closure  new-label $label  ^bindings renew ^label cons $function
  ^closure versions-of ^function cons $versions
  the-versions ^closure owner-key ^versions table-put set-versions
  the-waiting ^function ^closure cons cons set-waiting
  ^function
) $order-function

; A program can make new shapes without end. Once a body has more than this many functions, all further
; shapes share one.
12 $most-versions

; ( closure bindings build -- function bindings ) finds the function for a call, or orders it. If
; the body has too many functions, each binding is built first, which makes it a hole.
; `build ( value -- operand )` is defined in the next file and so is passed in.
($build $bindings $closure
  ^closure ^bindings find-function $found
  ^found nil? (^closure versions-of ^most-versions skip pair?) and
    (^bindings ^build map-values) ^bindings
  ifelse $bindings
  ^found nil? (^closure ^bindings find-function) ^found ifelse $found
  ^found nil? (^closure ^bindings order-function) ^found ifelse  ^bindings
) $function-for

; A loose closure is passed with its serial number, in case the function builds the closure. Most
; functions never do. So such an argument is the term `(SERIAL parameter term)`, which is dropped at the
; end unless the parameter turns out to be needed. The table of serials maps each parameter to `t` if
; it is needed, and until then to its feeders: the terms that calls pass for it.

($variable the-serials ^variable variable-key '() table-get) $feeders   ; ( variable -- terms ) or `t`
($terms $variable the-serials ^variable variable-key ^terms table-put set-serials) $set-feeders

; ( term -- ) marks a serial number as needed, and with it all of its feeders.
($need $term  ^term variable? (^term feeders) 't ifelse $terms
  ^terms 't eq (^term 't set-feeders  ^terms ^need each) unless
) rec $need

; ( term parameter -- argument ) records that a call passes the term for the parameter.
($parameter $term  ^parameter feeders $terms
  ^terms 't eq (^term need) (^parameter ^terms ^term cons set-feeders) ifelse
  ^parameter ^term 2 'SERIAL call-of
) $feed

; ( arguments -- terms ) drops the serial numbers that are not needed. All functions must be compiled.
('() ($argument $kept
  ^argument pair? (^argument car 'SERIAL eq) and
    (^argument 1 nth feeders 't eq (^kept ^argument 2 nth cons) ^kept ifelse)
    (^kept ^argument cons)
  ifelse
) fold reverse) $needed

; ( bindings -- parameters ) wraps serial numbers in `SERIAL`, so that `needed` works on parameters too.
(holes-of ($hole  ^hole hole-value operand-term $variable
  ^hole serial-hole? (^variable ^variable 2 'SERIAL call-of) ^variable ifelse
) map) $parameters-of
