;;; What the compiler knows of a value
;
; From here on Forsp turns Forsp into C. This folder is one program, which needs the prelude and
; `2-libraries/tables.fp`.
;
; The compiler is a partial evaluator. It runs the program as far as it can without the program's
; input, and writes a line of C for each step that must wait until run time. `force`, `if` and `rec`
; only pass known closures around, so they leave no C at all.
;
; In place of real values, the compiler works on abstract values, which say what is known so far:
;
;     (constant datum . route)                    a number or a quoted form
;     (operand term . data?)                      the run-time result of a C term
;     (loose weight lambda serial . captures)     a known closure that has not been built (allocated)
;     (settled weight lambda serial . captures)   the same, once the top level has bound it to a name
;     (choice weight flag then . else)            one of two values, picked by a run-time flag
;     (native action . term)                      a primitive, or an operation of the runtime
;
; A term is a C expression: an atom or a number, written as it is, a variable `(v . 7)`, or a call
; `(name term …)`. A lambda is a parsed body, and captures are a list of `(name . value)` for its free
; variables. A serial number is a closure's identity, which `eq` compares.

($kind (car ^kind eq)) $kind-test

($term ^term pair? (^term cdr number?) and) $variable?
(cdr number-key) $variable-key

; ( datum route -- value ). Atoms and numbers can be keys in a table, but a list cannot, so a constant
; list is given a unique number as its route.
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

; ( term data? -- value ). `data?` says that the result is neither a closure nor a primitive, so that
; calling the result only pushes it.
($data? $term ^data? ^term cons 'operand cons) $operand
'operand kind-test $operand?
(cdr car) $operand-term
(cdr cdr) $operand-data?

($value ^value constant? (^value operand? (^value operand-data?) and) or) $data?

; ( term action -- value ). The action compiles a call of the word, and the term is the word as a value
; in C. The term is `()` for a word that has no such value, such as `push`.
(cons 'native cons) $native
'native kind-test $native?
(cdr car) $native-action
(cdr cdr) $native-term

'loose kind-test $loose?
'settled kind-test $settled?
'choice kind-test $choice?

($value ^value loose? (^value settled?) or) $known-closure?

; ( value -- flag ) holds for a value that is the same in every function and at every call.
($value ^value settled? (^value native?) or) $static?

(cdr car) $own-weight   ; of a closure or a choice

; ( value -- count ) counts the closures and choices that building the value would have to build.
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

; ( bindings fn -- bindings ) applies `fn ( value -- value )` to the value of each binding.
($fn ($binding ^binding cdr fn ^binding car cons) map) $map-values

($item '() ^item cons) $singleton   ; ( item -- list ) is `1 list`, without the counting.

; A set is a list in which no two items are `eq`.
($item $set ^set ^item member? ^set (^set ^item cons) ifelse) $with   ; ( set item -- set )
($item (^item eq not) filter) $without                                ; ( set item -- set )
(swap ^with fold) $union                                              ; ( set set -- set )
