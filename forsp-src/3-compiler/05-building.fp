;;; Building values
;
; A value has to exist at run time when it goes where the compiler cannot follow: into a pair, to
; `print`, or on the stack across a call. Building it gives an operand.

; ( number -- flag ) holds if C can take it as an `int`.
(31 >> $sign ^sign 0 eq (^sign -1 eq) or) $short?

; ( datum -- term )
($datum
  ^datum nil?                        'NIL (
  ^datum 't eq                       'TRUE (
  ^datum number? (^datum short?) and (^datum 1 'NUMBER call-of)
                                     (^datum slot-of)
  ifelse) ifelse) ifelse
) $constant-term

; ( closure label holes -- ) notes that closures will enter a function, and how they print.
(length $count $label $closure
  the-entries ^label assoc nil? (
    ^closure closure-lambda lambda-source slot-of $source
    the-entries  ^label ^count ^source 3 'CLOSURE_OF call-of ^label cons  cons set-entries
  ) when
) $note-entry

; ( closure build -- operand ). The object holds only the holes: its function knows the rest.
($build $closure
  ^closure ^closure varying-captures ^build function-for $holes $label
  ^closure ^label ^holes note-entry
  ^holes ^closure closure-serial cons (build operand-term) map ^label cons 'CLOSE cons
  'pure '() result
) $build-closure

; ( choice build -- operand )
($build open-choice $flag $then $else
  ^then build $then  ^else build $else
  ^flag operand-term ^then operand-term ^else operand-term 3 'pick call-of
  'pure  ^then data? (^else data?) and  result
) $build-choice

; ( native -- operand )
(native-term $term  ^term nil? ('t set-general?) when  ^term '() operand) $build-native

; ( value -- operand )
($build $value
  ^value operand?  ^value (
  ^value constant? (^value constant-datum constant-term 't operand) (
  ^value choice?   (^value ^build build-choice) (
  ^value native?   (^value build-native)
                   (^value ^build build-closure)
  ifelse) ifelse) ifelse) ifelse
) rec $build

(build operand-term) $term-of   ; ( value -- term )

; ( -- ) puts what the compiler holds of the stack into memory.
(the-held reverse (term-of 1 'GIVE call-of do) each  '() set-held) $flush

; Closures that hold closures could grow without end. One that is held while this heavy is built.
12 $most-weight
($value ^value weight ^most-weight > (^value build) ^value ifelse) $lighten   ; ( value -- value )

; ( env lambda -- value ) is what a list in the code pushes.
($lambda $env
  ^lambda lambda-captured ($name ^env ^name assoc) map ^lighten map-values $captures
  the-top? (new-count constant) ('(serial) 'pure 't result) ifelse $serial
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
