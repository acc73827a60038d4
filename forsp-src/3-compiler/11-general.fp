;;; The general path
;
; Names cannot be resolved ahead of time in a program that computes them, uses `env`, or gives
; `push` or `pop` another name or meaning. Such a program stays data, and the metacircular
; evaluator is compiled in its place, from its own source. That compiled interpreter is also the lowest
; level of a compiled tower.

; ( start code -- ) runs code in the environment that the atom `start` names.
'($code $start
  ^start 'base-env eq       (base-env '())
  (^start 'seed-env eq)     (seed-env '()) elif
  (^start 'lending-env eq)  ^lending-env elif
                            (library-env '()) ifelse
  ^code resume
) $evaluation

; ( opening -- ) compiles the evaluator. The code `opening` runs first, and pushes `start` and `code`.
($opening  'never set-obstacle
  't 't load-prelude drop  ^opening ^evaluation append compile
) $compile-evaluator
