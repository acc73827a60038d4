;;; Building values
;
; A value has to exist at run time when it goes where the compiler cannot follow: into a pair, to
; `print`, or on the stack across a call. Building it gives an operand, and may write a statement:
;
;     the constant 4               NUMBER(4)
;     a choice of two values       pure v9 = pick(flag, then, else)
;     a closure (^n +), n in v19   pure v22 = CLOSE(function, serial, v19)
;
; `build` picks among these. A closure is the hard case: it needs a function for its body, as a call
; does, and the object keeps the arguments that its captures will give that function. The last words
; here make the closures that are not built: `close` a loose one, and `settle` a settled one.

; ( number -- flag ) holds if C can take it as an `int`.
(31 >> $sign ^sign 0 eq (^sign -1 eq) or) $short?

; ( constant -- term )
($constant  ^constant constant-datum $datum
  ^datum nil?                           'NIL
  (^datum 't eq)                        'TRUE elif
  (^datum number? (^datum short?) and)  (^datum 1 'NUMBER call-of) elif
                                        (^constant constant-key constant-slot) ifelse
) $constant-term

; ( holes parameters build -- arguments ) gives the terms to pass for a function's holes.
($arguments $build $parameters $holes
  ^holes nil? '() (
    ^holes car hole-value build operand-term $term
    ^holes car serial-hole? (^term ^parameters car hole-value operand-term feed) ^term ifelse $first
    ^holes cdr ^parameters cdr ^build arguments ^first cons
  ) ifelse
) rec $arguments

; The values that a body begins by naming are passed to its function too, as bindings with no name,
; which come before the others.
('() cons) $nameless    ; ( value -- binding )
(car nil?) $nameless?   ; ( binding -- flag )

; ( closure -- nodes ) has an item for each of those values.
(closure-lambda lambda-nodes
  ($front $nodes ^nodes pair? (^nodes car binding?) and (^nodes cdr front ^nodes car cons) '() ifelse) Y
) $opening-of

; ( closure function -- ) notes that closures will enter a function, and how they print.
($function $closure  ^function function-label number-key $key
  the-entries ^key '() table-get nil? (
    ^closure closure-lambda lambda-key printed-slot $source
    the-entries ^key ^function ^source cons table-put set-entries
  ) when
) $note-entry

; ( closure build -- operand ). The object holds only the holes: its function knows the rest.
($build $closure
  ^closure opening-of (drop 'NIL '() operand nameless) map $unknown
  ^closure  ^unknown ^closure varying-captures append  ^build function-for $bindings $function
  ^closure ^function note-entry
  ((nameless? not) filter holes-of) $captured
  ^bindings captured  ^function function-bindings captured  ^build arguments $parts
  ^closure closure-serial build operand-term $serial  ^serial need
  ^parts ^serial cons ^function function-label cons 'CLOSE cons  'pure '() result
) $build-closure

; ( choice build -- operand )
($build open-choice $flag $then $else
  ^then build $then  ^else build $else
  ^flag operand-term ^then operand-term ^else operand-term 3 'pick call-of
  'pure  ^then data? (^else data?) and  result
) $build-choice

; ( native -- operand )
($native  ^native native-term $term
  ^term nil? (^native native-action force 'NIL) ^term ifelse  '() operand
) $build-native

; ( value -- operand )
($build $value
  ^value operand?     ^value
  (^value constant?)  (^value constant-term 't operand) elif
  (^value choice?)    (^value ^build build-choice) elif
  (^value native?)    (^value build-native) elif
                      (^value ^build build-closure) ifelse
) rec $build

(build operand-term) $term-of   ; ( value -- term )

; ( -- ) puts what the compiler holds of the stack into memory.
(the-held reverse (term-of 1 'GIVE call-of do) each  '() set-held) $flush

; Closures that hold closures could grow without end. One that is held while this heavy is built.
12 $most-weight
($value ^value weight ^most-weight > (^value build) ^value ifelse) $lighten   ; ( value -- value )

'(serial) $new-serial   ; The term that takes a serial number at run time.

; ( env lambda -- value ) is what a list in the code pushes.
($lambda $env
  ^lambda lambda-captured ($name ^env ^name assoc) map ^lighten map-values $captures
  the-top? (new-count constant) (^new-serial 'pure 't result) ifelse $serial
  ^captures ^serial ^lambda 'loose known-closure
) $close

; ( value -- value ) makes a value good in every function, for the top level to name it. What is
; known only at run time goes to a slot.
($settle $value
  ^value loose? (
    ^value closure-captures ^settle map-values
    ^value closure-serial ^value closure-lambda 'settled known-closure
  ) (
    ^value choice? (^value build) ^value ifelse $value
    ^value operand? (^value operand-term variable?) and (
      new-slot 1 'SLOT call-of $slot
      ^slot ^value operand-term 2 'SET call-of do  ^slot ^value data? operand
    ) ^value ifelse
  ) ifelse
) rec $settle
