;;; The general path
;
; Names cannot be resolved ahead of time in a program that computes them, uses `env`, or gives
; `push` or `pop` another name or meaning. Such a program stays data, and we compile in its place
; the self-hosted evaluator, from its own source. The same is the lowest level of a compiled tower.

; ( start code -- ) runs code in the environment that the atom `start` names.
'($code $start
  ^start 'base-env eq       (base-env '())
  (^start 'seed-env eq)     (seed-env '()) elif
  (^start 'lending-env eq)  ^lending-env elif
                            (library-env '()) ifelse
  ^code resume
) $evaluation

; ( opening -- ) compiles the evaluator. The code `opening` leaves it what to run.
($opening  'never set-obstacle
  't 't load-library drop  ^opening ^evaluation append compile
) $compile-evaluator
