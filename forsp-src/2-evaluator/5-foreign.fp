;;; Foreign closures, and the way in
;
; Programs get `eval` and `compute` too, in the shape that Bonkoski gave them. Such a caller may pass
; in closures and primitives of its own level, which are no records. So it gets an `eval` that calls
; those, and leaves all else to the one that we have.

; One of the caller's words, such as `map`, may take a function, but it cannot call a record. So each
; record is lent to it wrapped in a real closure, which runs the record on the whole stack of our
; level. A loan is the pair `(closure . record)`, by which the closure is turned back afterwards.

; ( stack compute -- loans ) pushes the evaluator's stack onto our own, with each record wrapped.
($lay-out $compute  '() swap reverse ($value $loans
  ^value record? (
    ( stack $values  ^values ($_ $_) each
      '() ^value 'it cons cons ^values '(it) compute $after $_  ^after ^compute lay-out drop ) $closure
    ^closure  ^loans ^value ^closure cons cons
  ) (^value ^loans) ifelse
) each) rec $lay-out

; ( stack closure compute -- stack ) runs the closure on the level below. It pushes a unique marker,
; the fence, lays the stack out above that, and afterwards gathers all that lies above the fence. If our
; own stack is then not as deep as before, the closure has taken more values than the stack held.
($compute $closure $values  stack length $depth  '() '() cons $fence
  ^fence  ^values ^compute lay-out $loans  closure
  '() ($gather $items $item ^item ^fence eq ^items (^items ^item cons gather) ifelse) Y $after
  stack length ^depth eq ('() 'underflow raise) unless
  ^after reverse ($item ^loans ^item assoc $loan ^loan nil? (^item) (^loan cdr) ifelse) map
) $call-foreign

; ( primitive -- builtin )
($primitive primitives ^cdr map (builtin-original ^primitive eq) filter car) $builtin-for

; ( env stack form compute -- env stack )
($compute $form $stack $env
  ^form atom? (^env ^form find-binding) '() ifelse $binding
  ^binding pair? (^binding cdr) '() ifelse $value
  ^value closure?     (^env ^stack ^value ^compute call-foreign)
  (^value primitive?) (^env ^stack ^value builtin-for act) elif
                      (^env ^stack ^form ^compute eval) ifelse
) $eval-any

; ( env -- env ) fails unless it is a list of pairs. We cannot leave that to `find-binding`: it may run
; on a lower level, which would take a closure in the list for a pair and walk on into it.
(dup (car drop) each) $checked

; The public words take the names of the core's. Within their bodies, `compute` is still the core's.

;; eval ( env stack form -- env stack )
;; Runs one form in the self-hosted evaluator. The stack is a list, top first.
;;   base-env '(3 2) '* eval swap drop  =>  (6)
;;   base-env '(x 7) 'pop eval drop car  =>  (x . 7)
($form $stack checked $env  ^env ^stack ^form (^eval-any compute $after $_ ^env ^after) eval-any) $eval

;; compute ( env stack code -- stack )
;; Runs a list of forms in the self-hosted evaluator. Closures in the result print as closures and
;; can be passed in again, but to the caller they are lists.
;;   base-env '() '(2 3 + 4) compute  =>  (4 5)
;;   base-env '(6) '(($x ^x ^x *) $square square) compute  =>  (36)
($code $stack checked ^stack ^code ^eval-any compute $after $_ ^after) $compute
