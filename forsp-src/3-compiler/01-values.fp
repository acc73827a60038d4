;;; What the compiler knows of a value
;
; From here on Forsp turns Forsp into C. This folder is one program, which needs the prelude and the
; tables.
;
; The compiler runs the program as far as it can without the program's input. In place of a value it
; handles what it knows of that value, and for each step that it cannot take it writes a line of C.
; `force`, `if` and `rec` only pass known closures around, so they leave no trace.
;
;     (constant datum . route)                    a number or a quoted form
;     (operand term . data?)                      whatever this C term will give
;     (loose weight lambda serial . captures)     a closure that has not been built
;     (settled weight lambda serial . captures)   the same, once the top level has named it
;     (choice weight flag then . else)            one of two values, as `cswap` will decide
;     (native action . term)                      a primitive, or an operation of the runtime
;
; A term is an atom or a number, which stand for themselves, a variable `(v . 7)`, or a call
; `(name term …)`. Captures are a list of `(name . value)`.

($kind (car ^kind eq)) $kind-test

($term ^term pair? (^term cdr number?) and) $variable?
(cdr number-key) $variable-key

; ( datum route -- value ). A list has nothing to be found by in a table, so it is given a number.
(swap cons 'constant cons) $routed-constant
(0 routed-constant) $constant   ; ( datum -- value )
'constant kind-test $constant?
(cdr car) $constant-datum

; ( constant -- key )
($constant  ^constant constant-datum $datum
  ^datum atom?      (^datum atom-key)
  (^datum number?)  (^datum number-key) elif
                    (^constant cdr) ifelse
) $constant-key

; ( term data? -- value ). Data is sure not to be a closure or a primitive, so calling it pushes it.
($data? $term ^data? ^term cons 'operand cons) $operand
'operand kind-test $operand?
(cdr car) $operand-term
(cdr cdr) $operand-data?

($value ^value constant? (^value operand? (^value operand-data?) and) or) $data?

; ( term action -- value ). Without a term, the word cannot be a value in C, and its action gives up.
(cons 'native cons) $native
'native kind-test $native?
(cdr car) $native-action
(cdr cdr) $native-term

'loose kind-test $loose?
'settled kind-test $settled?
'choice kind-test $choice?

($value ^value loose? (^value settled?) or) $known-closure?

; ( value -- flag ) holds for what is the same wherever and whenever the program meets it.
($value ^value settled? (^value native?) or) $static?

(cdr car) $own-weight   ; of a closure or a choice

; ( value -- count ) counts the closures and choices that would have to be built to make it real.
($value ^value loose? (^value choice?) or (^value own-weight) 0 ifelse) $weight

(1 (weight +) fold) $total-weight   ; ( parts -- count )

; ( captures serial lambda kind -- value )
($kind $lambda $serial $captures
  ^captures ^serial cons ^lambda cons  ^captures ^cdr map total-weight cons  ^kind cons
) $known-closure
(cdr cdr car) $closure-lambda
(cdr cdr cdr car) $closure-serial
(cdr cdr cdr cdr) $closure-captures

; ( else then flag -- value )
($flag $then $else
  ^else ^then cons ^flag cons  ^then ^else 2 list total-weight cons  'choice cons
) $choice

; ( choice -- else then flag )
(cdr cdr $parts  ^parts cdr cdr  ^parts cdr car  ^parts car) $open-choice

; ( bindings fn -- bindings ) replaces each value by `fn ( value -- value )` of it.
($fn ($binding ^binding cdr fn ^binding car cons) map) $map-values

($item '() ^item cons) $singleton   ; ( item -- list ) is `1 list`, without the counting.

; A set is a list in which no two items are `eq`.
($item $set ^set ^item member? ^set (^set ^item cons) ifelse) $with   ; ( set item -- set )
($item (^item eq not) filter) $without                                ; ( set item -- set )
(swap ^with fold) $union                                              ; ( set set -- set )
