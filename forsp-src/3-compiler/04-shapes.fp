;;; Shapes
;
; A call that is not inlined goes to a function, which is compiled for what is known of the bindings
; that it starts with. That knowledge is their shape: which closures they hold, and which closures
; those hold. The rest are holes, whose values are its parameters. Here are the bindings of a
; recursive `sum`, at its first call and at the next:
;
;     self  a loose (^x x), whose x is …      n  the constant 3     the first call
;     self  another (^x x), whose x is …      n  the variable v27   the next
;     self  some (^x x), whose x is …         n  a hole             the shape of both
;
; This is all there is to recursion. `Y` hands a body a new closure each time round, but always of
; the same shape, so the second call finds the function that the first one asked for.
;
; The file goes from comparing shapes, to listing their holes, to `function-for`, which is all that a
; call needs. The rest keeps serial numbers out of functions that have no use for them.

; ( a b same? -- flag ) for two lists, item by item.
($pairwise? $same? $b $a
  ^a nil? (^b nil?) or (^a ^b eq) (^a car ^b car same? (^a cdr ^b cdr ^same? pairwise?) and) ifelse
) rec $pairwise?

; ( a b -- flag ). The same words in two places are the same, unless they hold constants or bodies.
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

; A hole is `(serial? . value)`. Of a loose closure, the serial number is one and its captures hold more.
^car $serial-hole?
^cdr $hole-value

; ( holes bindings -- holes ) adds the holes, the first of them deepest.
($add-holes
  (cdr $value
    ^value static?   ()
    (^value loose?)  (^value closure-serial 't cons cons ^value closure-captures add-holes) elif
                     (^value '() cons cons) ifelse
  ) each
) rec $add-holes
('() swap add-holes reverse) $holes-of   ; ( bindings -- holes )

; ( bindings -- bindings ) has the same shape, and a new variable in each hole.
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

; A settled closure is known through and through, so its functions are its own. Loose closures share
; those of their lambda.
($closure
  ^closure settled? (^closure closure-serial constant-datum ^closure cons)
                    (^closure closure-lambda lambda-key)
  ifelse
) $owner-key
($closure ^closure settled? '() (^closure closure-captures) ifelse) $varying-captures

($closure the-versions ^closure owner-key '() table-get) $versions-of   ; ( closure -- functions )

; ( closure bindings -- function ) or `()`, if there is none for that shape yet.
($bindings versions-of (function-bindings ^bindings same-shape?) filter $found
  ^found nil? '() (^found car) ifelse
) $find-function

; ( closure bindings -- function ) makes a new one, which `10-program.fp` will compile in its turn.
($bindings $closure  new-label $label  ^bindings renew ^label cons $function
  ^closure versions-of ^function cons $versions
  the-versions ^closure owner-key ^versions table-put set-versions
  the-waiting ^function ^closure cons cons set-waiting
  ^function
) $order-function

; A program can make ever new shapes. Past this many, a body gets one function for all the rest.
12 $most-versions

; ( closure bindings build -- function bindings ) finds the function for a call, or orders it. If the
; body has too many, each binding is built first, and so is a hole. `build ( value -- operand )` comes later.
($build $bindings $closure
  ^closure ^bindings find-function $found
  ^found nil? (^closure versions-of ^most-versions skip pair?) and
    (^bindings ^build map-values) ^bindings
  ifelse $bindings
  ^found nil? (^closure ^bindings find-function) ^found ifelse $found
  ^found nil? (^closure ^bindings order-function) ^found ifelse  ^bindings
) $function-for

; A loose closure brings its serial number along, in case the function builds it. Most never do. So
; such an argument is the term `(SERIAL parameter term)`, and is left out in the end unless the
; parameter turns out to be needed. Until then the table of serials lists what is passed for it.

($variable the-serials ^variable variable-key '() table-get) $feeders   ; ( variable -- terms ) or `t`
($terms $variable the-serials ^variable variable-key ^terms table-put set-serials) $set-feeders

; ( term -- )
($need $term  ^term variable? (^term feeders) 't ifelse $terms
  ^terms 't eq (^term 't set-feeders  ^terms ^need each) unless
) rec $need

; ( term parameter -- argument )
($parameter $term  ^parameter feeders $terms
  ^terms 't eq (^term need) (^parameter ^terms ^term cons set-feeders) ifelse
  ^parameter ^term 2 'SERIAL call-of
) $feed

; ( arguments -- terms ), once all functions are compiled.
('() ($argument $kept
  ^argument pair? (^argument car 'SERIAL eq) and
    (^argument 1 nth feeders 't eq (^kept ^argument 2 nth cons) ^kept ifelse)
    (^kept ^argument cons)
  ifelse
) fold reverse) $needed

; ( bindings -- parameters ), in the same form.
(holes-of ($hole  ^hole hole-value operand-term $variable
  ^hole serial-hole? (^variable ^variable 2 'SERIAL call-of) ^variable ifelse
) map) $parameters-of
