;;; The evaluator's parts
;
; The machine shares the evaluator's data and primitives, which programs cannot see. So this one
; library is handed the internal word `evaluator-parts`, and names what that leaves, last first. It
; serves the machine, and is not promised to programs.

force
$lending-env $library-env $find-binding $below $lookup-word $give-literal $enter $act
$make-builtin $builtin-action $builtin-original $builtin? $record?
