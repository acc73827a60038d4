;;; Building values
;
; A value must exist at run time when it escapes to where the compiler cannot follow: into a pair, to
; `print`, or onto the stack in memory before a call. Building the value gives an operand, and may emit
; a statement:
;
;     the constant 4               NUMBER(4)
;     a choice of two values       pure v9 = pick(flag, then, else)
;     a closure (^n +), n in v19   pure v22 = CLOSE(function, serial, v19)
;
; `build` picks among these. A closure is the hard case. Its body needs a function, as for a call, and
; the closure object stores the captured values that the function takes as arguments. The last words of
; this file make closures without building them: `close` makes a loose one, and `settle` a settled one.

; ( number -- flag ) holds if the number fits in a 32-bit `int`.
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

; A body that opens with `$a $b` takes those values as parameters of its function too. They are passed
; as bindings with no name, ahead of the captures.
('() cons) $nameless    ; ( value -- binding )
(car nil?) $nameless?   ; ( binding -- flag )

; ( closure -- nodes ) gives the bindings that the closure's body opens with.
(closure-lambda lambda-nodes
  ($front $nodes ^nodes pair? (^nodes car binding?) and (^nodes cdr front ^nodes car cons) '() ifelse) Y
) $opening-of

; ( closure function -- ) records that built closures call the function, and the body they print as.
($function $closure  ^function function-label number-key $key
  the-entries ^key '() table-get nil? (
    ^closure closure-lambda lambda-key printed-slot $source
    the-entries ^key ^function ^source cons table-put set-entries
  ) when
) $note-entry

; ( closure build -- operand ). The object stores only the holes, since its function is specialized
; for the rest.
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

; ( -- ) moves the held stack into memory.
(the-held reverse (term-of 1 'GIVE call-of do) each  '() set-held) $flush

; Closures that capture closures could grow without end, so a value that weighs more than this is built
; before it is captured or goes into a choice.
12 $most-weight
($value ^value weight ^most-weight > (^value build) ^value ifelse) $lighten   ; ( value -- value )

'(serial) $new-serial   ; The term that takes a serial number at run time.

; ( env lambda -- value ) makes the loose closure that a list in the code pushes.
($lambda $env
  ^lambda lambda-captured ($name ^env ^name assoc) map ^lighten map-values $captures
  the-top? (new-count constant) (^new-serial 'pure 't result) ifelse $serial
  ^captures ^serial ^lambda 'loose known-closure
) $close

; ( value -- value ) makes a value usable from every function, so that the top level can bind it.
; Any part that is known only at run time is stored in a slot.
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
