;;; The machine
;
; A second evaluator, made to be changed. The metacircular `compute` keeps its continuation in the
; call stack of the level below, where no Forsp code can reach it. Here the whole state of a run is
; one value, and `step` computes the next state. States are immutable, so to keep one is to take a
; snapshot.
;
; This is a CEK machine (control, environment, continuation) with an operand stack added. A variation
; changes the language by wrapping `step`.
;
; Closures, builtins and environments have the same representation as in the evaluator, so `base-env`
; serves for both.

#use evaluator
#use guards

; ---- States

; A state is the list `(code stack env phase calls data)`. `calls` is the continuation, and `data` is
; an association list that belongs to the variations. The phase is one of:
;
;     fresh               before the first step
;     entering            the last step entered the body of a closure
;     running             after any other step
;     (error . ending)    stopped just before an error or `exit`, which the closure `ending` performs

; ( setter -- setter ) turns the setter of one field into the setter of the field after it.
($set ($value $state ^state cdr ^value set ^state car cons)) $next

;; state-code ( state -- code )
;; What is left of the running body.
;;   '() '() '(1 2 3) start step state-code  =>  (2 3)

;; with-code ( state code -- state )
;; The same state, with other code to run.
;;   '() '() '(1) start '(2) with-code step state-stack  =>  (2)
(car) $state-code   ($code cdr ^code cons) $with-code

;; state-stack ( state -- stack )
;; The stack, top first.
;;   '() '(1) '(2) start step state-stack  =>  (2 1)

;; with-stack ( state stack -- state )
;; The same state, with another stack.
;;   '() '(1) '(2) start '(3) with-stack step state-stack  =>  (2 3)
(cdr car) $state-stack   ^with-code next $with-stack

;; state-env ( state -- env )
;; The bindings of the running body.
;;   base-env '(7) '($x) start step step state-env car  =>  (x . 7)

;; with-env ( state env -- state )
;; The same state, with other bindings.
;;   '() '() '(x) start '((x 7)) with-env step state-stack  =>  ((7))
(cdr cdr car) $state-env   ^with-stack next $with-env
(cdr cdr cdr car) $state-phase   ^with-env next $with-phase

;; state-calls ( state -- calls )
;; The bodies that wait for a call to end, innermost first, each as `(code . env)`.
;;   base-env '() '(1 dup 2) start step step state-calls car car  =>  (2)

;; with-calls ( state calls -- state )
;; The same state, with other bodies waiting.
;;   '() '() '() start '(((7))) with-calls step step state-stack  =>  (7)
(cdr cdr cdr cdr car) $state-calls   ^with-phase next $with-calls
(cdr cdr cdr cdr cdr car) $state-data   ^with-calls next $with-data

;; state-get ( state key default -- value )
;; What a variation has put under the atom `key`.
;;   '() '() '() start 'steps 0 state-get  =>  0
($default $key state-data ^key find-binding $found ^found nil? (^default) (^found cdr) ifelse) $state-get

;; state-put ( state key value -- state )
;; Keeps a variation's own data under an atom.
;;   '() '() '(1) start 'steps 7 state-put step 'steps 0 state-get  =>  7
($value $key dup state-data (car ^key eq not) filter ^value ^key cons cons with-data) $state-put

;; start ( env stack code -- state )
;; A state in which nothing has run.
;;   base-env '(6) '(7 *) start (dup running?) (step) while state-stack  =>  (42)
($code $stack $env ^code ^stack ^env 'fresh '() '() 6 list '#root ^env state-put) $start

;; running? ( state -- flag )
;; Has it neither ended nor failed?
;;   '() '() '(1) start dup running? swap step running?  =>  t ()
($state ^state state-phase atom? (^state state-code pair? (^state state-calls pair?) or) and) $running?

;; entering? ( state -- flag )
;; Has the last step entered the body of a closure?
;;   base-env '(1) '(dup) start step dup entering? swap step entering?  =>  t ()
(state-phase 'entering eq) $entering?

; ---- Errors

($ending $error ^ending ^error cons with-phase) $stop   ; ( state error ending -- state )

;; failed? ( state -- flag )
;; Has it stopped at an error?
;;   base-env '(0 1) '(/) start step failed?  =>  t
(state-phase $phase ^phase pair? (^phase car ^leaving eq not) and) $failed?

;; state-error ( state -- error )
;; The error of a state that has failed.
;;   base-env '(5) '(car) start step state-error  =>  (expected a pair, found 5)
(state-phase car) $state-error

;; with-error ( state error -- state )
;; Fails, as the program would with `fail`.
;;   '() '() '(1) start '(no way) with-error finish  fails  no way
($error ^error (^error fail) stop) $with-error

; ---- One step

; ( state fn -- state ) applies `fn ( env stack -- env stack )` to the state's environment and stack.
($fn $state
  ^state state-env ^state state-stack fn $stack $env
  ^state cdr cdr cdr ^env cons ^stack cons ^state state-code cons
) $update

; ( state error fn -- state ) is `update` if `error` is `fine`. Otherwise the machine stops, and keeps
; that update as its ending.
($fn $error $state
  ^error ^fine eq (^state ^fn update) (^state ^error (^state ^fn update) stop) ifelse
) $attempt

;; give ( state value -- state )
;; Pushes a value on the program's stack.
;;   '() '(1) '() start 2 give state-stack  =>  (2 1)
($value $state ^state ^state state-stack ^value cons with-stack) $give

; ( state closure -- state ) calls a closure. A caller with no code left is not saved, so a tail call
; takes no space.
($closure $state  '() ^closure enter $body $_ $env  ^state state-code $code
  ^state state-calls  ^code pair? (^state state-env ^code cons cons) when $calls
  '() ^state state-data cons ^calls cons 'entering cons ^env cons ^state state-stack cons ^body cons
) $enter-body

; ( state -- state ) returns to the innermost waiting body.
($state  ^state state-calls $calls
  ^state  ^calls pair? (^calls cdr with-calls ^calls car cdr with-env ^calls car car with-code) when
) $return

; ( state record -- state ) calls a closure or a builtin. A word that a variation made is a builtin
; whose original is its own action, and that action gets the whole state.
($record $state  ^record builtin-action $action
  ^record builtin? (
    ^action ^record builtin-original eq (^state action)
      (^state  ^state state-env ^state state-stack ^record guard  (^record act) attempt)
    ifelse
  ) (^state ^record enter-body) ifelse
) $call

; ( state name -- state ) looks up a word and calls it. A closure or primitive of the level below is
; left to the evaluator's `eval`. The unbound words `stack` and `env` go to the prelude's handler, and
; any other is an error.
($name $state  ^state state-env $env  ^env ^name find-binding $binding
  ^binding pair? (^binding cdr $value
    ^value record?                           (^state ^value call)
    (^value closure? (^value primitive?) or) (^state (^name eval) update) elif
                                             (^state ^value give) ifelse
  ) (
    ^state  '(stack env) ^name member? ^fine (^name unbound) ifelse
    ($stack ^stack ^env ^stack ^name lookup-word cons) attempt
  ) ifelse
) $call-word

; ( state -- state ) pushes the form that follows a `quote`.
($state  ^state state-code $code
  ^code pair? (^state ^code cdr with-code ^code car give)
              (^state ^lone-quote ('() '() 'quote 1 list compute) stop) ifelse
) $give-quoted

; ( state form -- state ) handles a form that has just been taken off the front of the code.
($form
  ^form 'quote eq ^give-quoted
  (^form atom?)   (^form call-word) elif
  (^form record?) (^form call) elif
                  ((^form give-literal) update) ifelse
) $handle

;; step ( state -- state )
;; Handles one form, or returns from one call. A state that is not running stays as it is.
;;   '() '() '(1 'a (b)) start step step step state-stack  =>  (CLOSURE<(b)> a 1)
;;   '() '() '(nothing) start step state-error  =>  (nothing is not bound)
($state  ^state state-code $code  ^state state-phase $phase
  ; These two tests are nested for speed. As one choice with `elif`, they slow the machine by a tenth.
  ^phase pair? (^state) (
    ^phase 'running eq (^state) (^state 'running with-phase) ifelse
    ^code nil? ^return (^code cdr with-code ^code car handle) ifelse
  ) ifelse
) $step

; ---- For variations

;; make-word ( count action -- word )
;; A closure for the program. When called, it takes `count` values from the program's stack, and runs
;; `action ( state values… -- state )`.
;;   '() '(2 1) '() start 2 ($b $a ^b give) make-word run-next step state-stack  =>  (2)
($action $count
  ($state  ^state state-stack $stack  ^stack ^count take $values
    ^values length ^count eq (^state ^stack ^count skip with-stack ^values reverse () each action)
                             (^state ^underflow with-error) ifelse
  ) dup make-builtin
) $make-word

;; plain-pair? ( value -- flag )
;; Is it a pair to the program? A variation sees the program's closures as lists, so `pair?` would
;; hold for them too.
;;   '(1) plain-pair?  '() '() '((1)) start step state-stack car plain-pair?  =>  t ()
^plain-pair? $plain-pair?

;; run-next ( state value -- state )
;; Puts one of the program's values in front of the code, to be forced by the next step.
;;   '() '() '(1) start 2 run-next state-code  =>  (quote 2 1)
($value dup state-code ^value cons  ^value record? ('quote cons) unless  with-code) $run-next

;; go-back ( state earlier -- state )
;; Goes on from an earlier state, but keeps the variations' data as it is now.
;;   '() '() '(1) start $s  ^s step 'n 7 state-put ^s go-back dup state-code swap 'n 0 state-get  =>  (1) 7
($earlier $state ^earlier ^state state-data with-data) $go-back

;; own? ( state env -- flag )
;; Are these the bindings of one of the program's own bodies, and not the prelude's or a library's?
;;   base-env '(1) '(dup) start dup dup state-env own? swap step dup state-env own?  =>  t ()
($env '#root '() state-get $root  ^env ($walk $env
  ^env ^root eq 't (^env pair? (^env car car '#library eq not) and (^env cdr walk) and) ifelse
) Y) $own?

;; at-start ( step fn -- step )
;; Makes a step that runs `fn ( state -- state )` before the program's first form.
;;   '() '() '(1) start  ^step (0 give) at-start force state-stack  =>  (1 0)
($fn $step (dup state-phase 'fresh eq ^fn when step)) $at-start

;; add-word ( step word name -- step )
;; Makes a step that binds `name` to `word` before the program starts.
;;   '() '() '(seven) start  ^step 7 'seven add-word force state-stack  =>  (7)
($name $word (dup state-env ^word ^name cons cons with-env) at-start) $add-word

;; at-end ( step fn -- step )
;; Makes a step which sees to it that `finish` runs `fn ( state -- state )`.
;;   '() '() '(1) start  ^step (dup state-stack print) at-end force finish drop  prints  (1)
($fn (dup '#at-end '() state-get ^fn cons '#at-end swap state-put) at-start) $at-end

;; finish ( state -- state )
;; Ends a run. If the machine stopped at an error or at `exit`, that error or exit now happens, as it
;; would on the seed.
;;   base-env '(0 1) '(/) start step finish  fails  division by zero
(dup '#at-end '() state-get ^force each  dup state-phase $phase  ^phase pair? (^phase cdr force) when) $finish
