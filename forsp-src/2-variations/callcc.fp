;;; Continuations
;
; `#with callcc` adds first-class continuations. A state of the machine already holds the whole rest
; of the run, so a continuation is just a word that goes back to a saved state.

#use machine

;; call/cc ( fn -- ... )
;; Runs `fn` on a closure which, whenever it is run, goes on after the `call/cc` with the stack as it
;; is then.
;;   ($leave 1 leave 2) call/cc 3  =>  1 3
;;   ($found '(1 a 2) (dup atom? ^found ^drop ifelse) each '()) call/cc  =>  a
;;   0 () call/cc $again  1 + dup print  dup 3 < (^again again) when  prints  1 2 3
1 ($fn $here
  0 ($now ^now ^here go-back ^now state-stack with-stack) make-word $continuation
  ^here ^continuation give ^fn run-next
) make-word $call/cc

(^call/cc 'call/cc add-word)
