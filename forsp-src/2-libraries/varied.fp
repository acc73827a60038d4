;;; Running a program with variations
;
; For `#with`, the host writes a few words that run each variation's file, wrap `step` in the closure
; that it leaves, and hand the program to `run`. This file serves those, and is not promised to programs.

#use machine

; ( mark value complaint -- ) fails unless a closure lies directly on the mark that the host put down.
($complaint $value $mark
  ^mark '#mark eq (^value closure?) and (^complaint intern fail) unless
) $check-closure

; ( state step -- state )
($step ($go $state ^state running? (^state step go) (^state finish) ifelse) Y) $run

; ( state step -- state env stack resume ) is for the prompt, which treats the machine as one more
; level. `resume ( state env stack code -- state env stack )` keeps the bindings that the code makes,
; in the way that the evaluator's word of that name explains.
($state ^state ^state state-env ^state state-stack) $opened
($step opened
  ($code $stack $env  ^env with-env ^stack with-stack ^code '(quote quote) append with-code
    ^step run opened $stack ^stack cdr)
) $resumable
