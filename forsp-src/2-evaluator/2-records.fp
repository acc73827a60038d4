;;; The evaluator's data
;
; The evaluator keeps everything the seed keeps, as plain data:
;
;     stack          a list, top first
;     environment    a list of (name . value), newest first
;     closure        (closure-mark body . environment)
;     builtin        (builtin-mark original . action)
;
; Atoms, numbers and pairs stand for themselves. A builtin is a word that the level below carries
; out: one of the ten primitives, or borrowed arithmetic or I/O. Its action has the effect
; `( env stack -- env stack )`.
;
; The marks are made afresh on each level and are never handed to the program being run, so no list
; of its making can pass for a closure. The host prints a record as the thing it stands in for.

new-mark $closure-mark
new-mark $builtin-mark

; ( value -- value ) is the car of a pair, and `()` for anything else.
($value '(()) ^value ^value tag 3 eq cswap $_ car) $head

(head ^closure-mark eq) $interpreted?
(head ^builtin-mark eq) $builtin?
(head $mark ^mark ^closure-mark eq 't ^mark ^builtin-mark eq cswap $_) $record?

; ( stack -- stack value )
($stack (^stack cdr ^stack car) ('() 'underflow raise) ^stack '() eq cswap $_ $go go) $take-one

; ( stack closure -- env stack body ) is what `compute` needs to run a closure.
(cdr $parts $stack ^parts cdr ^stack ^parts car) $enter

(cons ^closure-mark cons) $make-closure   ; ( env body -- closure )
(cons ^builtin-mark cons) $make-builtin   ; ( action original -- builtin )

(cdr car) $builtin-original
(cdr cdr) $builtin-action
