;;; The way in
;
; Programs get the same two words, in the shape that Bonkoski gave them and with the evaluator's
; bookkeeping taken care of.

; ( env stack form -- env stack ) is `eval` for a form that has an "after".
($form $stack $env ^env ^stack ^form (compute $stack $_ ^env ^stack) eval) $step

; ( env stack code -- env stack ) is `compute` for code that is no body: its bindings stay.
($run $code $stack $env
  ^code nil? (^env ^stack) (
    ^code car 'quote eq (^env ^stack ^code cdr quotation) (^env ^stack ^code car step ^code cdr)
    ifelse run
  ) ifelse
) rec $run

;; resume ( env stack code -- env stack ) internal
;; Like `compute`, but keeps the bindings that the code makes.
;;   base-env '() '(1 $a (2) force) resume swap car car  =>  (2) a
($code $stack admit ^stack ^code run $stack release ^stack) $resume

;; eval ( env stack form -- env stack )
;; Runs one form in the self-hosted evaluator. The stack is a list, top first.
;;   base-env '(3 2) '* eval swap drop  =>  (6)
;;   base-env '(x 7) 'pop eval drop car  =>  (x . 7)
($form $stack admit ^stack ^form step $stack release ^stack) $eval

;; compute ( env stack code -- stack )
;; Runs a list of forms in the self-hosted evaluator. Closures in the result print as closures and
;; can be passed in again, but to the caller they are lists.
;;   base-env '() '(2 3 + 4) compute  =>  (4 5)
;;   base-env '(6) '(($x ^x ^x *) $square square) compute  =>  (36)
($code $stack admit ^stack ^code compute $stack $_ ^stack) $compute
