;;; The evaluator's data
;
; From here on Forsp runs Forsp. The evaluator keeps everything the seed keeps, as plain data:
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
;
; This folder needs the whole prelude. Its hottest words pick between two values with a bare
; `else then flag cswap $_`, since every step they take is paid again on each level of a tower.

; ( name -- value ) is what `name` means on the level below.
(push) $below

new-mark $closure-mark
new-mark $builtin-mark

($body $env ^env ^body cons ^closure-mark cons) $make-closure
($original $action ^action ^original cons ^builtin-mark cons) $make-builtin

; ( value -- value ) is the car of a pair, and `()` for anything else.
($value '(()) ^value ^value tag 3 eq cswap $_ car) $head

(head ^closure-mark eq) $interpreted?
(head ^builtin-mark eq) $builtin?
(head $mark ^mark ^closure-mark eq 't ^mark ^builtin-mark eq cswap $_) $record?

(cdr car) $builtin-original
(cdr cdr) $builtin-action

; ( stack closure -- env stack body ) is what `compute` needs to run a closure.
($closure $stack ^closure cdr cdr ^stack ^closure cdr car) $enter

('() 'underflow raise) $underflow

; ( stack -- stack value )
($stack (^stack cdr ^stack car) ^underflow ^stack '() eq cswap $_ $go go) $take-one
(take-one $b take-one ^b) $take-two
