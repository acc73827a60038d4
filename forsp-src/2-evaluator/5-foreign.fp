;;; Foreign closures, and the way in
;
; Programs get `eval` and `compute` too, in the shape that Bonkoski gave them. Such a caller may pass
; in closures and primitives of its own level, which are no records. So it gets an `eval` that calls
; those, and leaves all else to the one that we have.

; A word of the caller's may take a function, and could not run a record. So a record goes to it as a
; closure, which runs the record on the whole stack of our level. A loan is `(closure . record)`.

; ( stack compute -- loans ) lays the stack out on ours, with a closure for each record.
($lay-out $compute  '() swap reverse ($value $loans
  ^value record? (
    ( stack $values  ^values ($_ $_) each
      '() ^value 'it cons cons ^values '(it) compute $after $_  ^after ^compute lay-out drop ) $closure
    ^closure  ^loans ^value ^closure cons cons
  ) (^value ^loans) ifelse
) each) rec $lay-out

; ( stack closure compute -- stack ) runs the closure below, on the stack laid out over a fence that we
; gather back to. If the depth is then not what it was, the closure has reached past the fence.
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
  ^value closure?   (^env ^stack ^value ^compute call-foreign) (
  ^value primitive? (^env ^stack ^value builtin-for act)
                    (^env ^stack ^form ^compute eval)
  ifelse) ifelse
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
