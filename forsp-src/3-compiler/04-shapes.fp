;;; Shapes
;
; A call that is not inlined goes to a function, which is compiled for what is known of the bindings
; that it starts with. That knowledge is their shape: which closures they hold, and which closures
; those hold. The rest are holes, whose values come on the stack.
;
; This is all there is to recursion. `Y` hands a body a new closure each time round, but always of
; the same shape, so the second call finds the function that the first one asked for.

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

; ( bindings bindings -- flag )
($same-shape?
  ($second $first  ^first cdr $a  ^second cdr $b
    ^first car ^second car eq (
      ^a static? (^b static?) or  (^a ^b eq) (
      ^a loose? (^b loose?) and   (^a closure-lambda ^b closure-lambda same-lambda?
                                   (^a closure-captures ^b closure-captures same-shape?) and)
                                  (^a loose? ^b loose? eq)
      ifelse) ifelse
    ) and
  ) pairwise?
) rec $same-shape?

; ( holes bindings -- holes ) adds the values in the holes, the first of them deepest in the list.
($add-holes
  (cdr $value
    ^value static? () (
    ^value loose?  (^value closure-serial cons ^value closure-captures add-holes)
                   (^value cons)
    ifelse) ifelse
  ) each
) rec $add-holes

; ( bindings -- bindings ) is the opposite: a function's first steps fill the holes from the stack.
($refill
  ($value
    ^value static? ^value (
      '(TAKE) 'let '() result $taken
      ^value loose? (
        ^value closure-captures refill ^taken ^value closure-lambda 'loose known-closure
      ) ^taken ifelse
    ) ifelse
  ) map-values
) rec $refill

; A settled closure is known through and through, so its functions are its own. Loose closures share
; those of their lambda.
($closure ^closure settled? ^closure (^closure closure-lambda) ifelse) $owner
($closure ^closure settled? '() (^closure closure-captures) ifelse) $varying-captures

; ( closure -- versions ), each of them `(label . bindings)`.
($closure the-versions ^closure owner assoc $found  ^found nil? '() (^found cdr) ifelse) $versions-of

; ( closure bindings -- label ) or `()`, if there is no function for that shape yet.
($bindings versions-of (cdr ^bindings same-shape?) filter $found
  ^found nil? '() (^found car car) ifelse
) $find-function

; ( closure bindings -- label )
($bindings $closure  new-label $label  ^bindings ^label cons $version
  ^closure versions-of ^version cons ^closure owner cons $entry
  the-versions ^entry cons set-versions
  the-waiting ^version ^closure cons cons set-waiting
  ^label
) $order-function

; A program can make ever new shapes. Past this many, a body gets one function for all the rest.
12 $most-versions

; ( closure bindings build -- label holes ). `build ( value -- operand )` comes next.
($build $bindings $closure
  ^closure ^bindings find-function nil? (^closure versions-of ^most-versions skip pair?) and
    (^bindings ^build map-values) ^bindings
  ifelse $bindings
  ^closure ^bindings find-function $label
  ^label nil? (^closure ^bindings order-function) ^label ifelse
  '() ^bindings add-holes
) $function-for
