;;; The evaluator's data
;
; From here on Forsp runs Forsp. Three short files make the metacircular evaluator: its data, the ten
; primitives, and then `eval` and `compute`. They need the whole prelude.
;
; The evaluator keeps what the seed keeps, as plain data:
;
;     stack          a list, top first
;     environment    a list of (name . value), newest first
;     closure        (mark body . environment)
;     builtin        (mark original . action)
;
; Atoms, numbers and pairs stand for themselves. The last two kinds are records. A builtin is a word
; that the level below carries out, and its action has the effect `( env stack -- env stack )`.
;
; The mark is made afresh on each level and is never handed to the program being run, so the program
; cannot forge a record. `print` shows a record as the thing it stands in for.

env $below   ; The words of the level that runs us. We will borrow some.
new-mark $mark

(cons ^mark cons) $make-closure   ; ( env body -- closure )
(cdr car) $closure-body
(cdr cdr) $closure-env

^make-closure $make-builtin       ; ( action original -- builtin )
^closure-body $builtin-original
^closure-env $builtin-action

($value ^value pair? (^value car ^mark eq) '() ifelse) $record?   ; ( value -- flag )

; ( record -- flag ). An action is a closure of the level below, and an environment never is.
(builtin-action closure?) $builtin?

(builtin-action $action action) $act   ; ( env stack builtin -- env stack )

; ( stack closure -- env stack body ) gives the three inputs with which `compute` runs a closure.
($closure $stack ^closure closure-env ^stack ^closure closure-body) $enter

; To `give` is to push on the evaluator's stack, and to `demand` is to pop from it.

^cons $give   ; ( stack value -- stack )

; ( stack -- stack value )
($stack ^stack nil? ('() 'underflow raise) (^stack cdr ^stack car) ifelse) $demand

; ( env stack form -- env stack ) for a number, which stands for itself, or a list, which is code.
($form $stack $env
  ^env ^stack  ^form pair? (^form nil?) or (^env ^form make-closure) (^form) ifelse  give
) $give-literal

; ( code -- form ) is the form that follows a `quote`.
($code ^code nil? ('() 'lone-quote raise) (^code car) ifelse) $quoted-form

; ( env name -- ) fails. The host gets the environment too, so that it can suggest a similar name.
(cons 'unbound raise) $unbound

; ( env name -- value ) is what `^name` gives.
($name $env  ^env ^name find-binding $binding
  ^binding nil? (^env ^name unbound) (^binding cdr) ifelse
) $lookup

; An environment that binds this name, which no program can spell, has no prelude.
'(no-prelude) $no-prelude

; ( env stack name -- value ) is what a bare word means. Like the seed, we ask the prelude's handler
; about one that is unbound, and give it a copy of the stack, so that no two `stack`s are `eq`.
; An `elif` here would slow every lookup, and a tower by a twentieth for each level.
($name $stack $env  ^env ^name find-binding $binding
  ^binding pair? (^binding cdr) (^env ^no-prelude find-binding pair?
    (^env ^name unbound) (^name ^stack '() append ^env unbound-word) ifelse
  ) ifelse
) $lookup-word
