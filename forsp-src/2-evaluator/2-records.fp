;;; The evaluator's data
;
; The evaluator keeps everything the seed keeps, as plain data:
;
;     stack          a list, top first
;     environment    a list of (name . value), newest first
;     closure        (mark body . environment)
;     builtin        (mark original . action)
;
; Atoms, numbers and pairs stand for themselves. A builtin is a word that the level below carries
; out: one of the ten primitives, or borrowed arithmetic or I/O. Its action has the effect
; `( env stack -- env stack )`.
;
; The mark is made afresh on each level and is never handed to the program being run, so no list of
; its making can pass for a closure. The host prints a record as the thing it stands in for.

new-mark $mark

(cons ^mark cons) $make-closure   ; ( env body -- closure )
^make-closure $make-builtin       ; ( action original -- builtin )

; ( value -- flag ) holds for both kinds.
($value '(()) ^value ^value tag 3 eq cswap $_ car ^mark eq) $record?

; ( record -- flag )
(cdr cdr tag 4 eq) $builtin?

; ( value -- value ) lets pass anything but a record.
($value ^value () ('pair expected) ^value record? cswap $_ $go go) $exposed

(cdr car) $builtin-original
(cdr cdr) $builtin-action

; ( stack closure -- env stack body ) is what `compute` needs to run a closure.
(cdr $parts $stack ^parts cdr ^stack ^parts car) $enter

; ( stack -- stack value )
($stack (^stack cdr ^stack car) ('() 'underflow raise) ^stack '() eq cswap $_ $go go) $take-one
