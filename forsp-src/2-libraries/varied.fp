;;; Running a program with variations
;
; For `#with`, the host generates a little code that runs each variation's file, wraps `step` in the
; closure that the file leaves, and hands the program to `run`. This file holds the words which that
; code calls, and is not a stable interface for programs.

#use machine

; ( mark value complaint -- ) checks that a variation left exactly one closure. The host pushed
; `#mark` before running the variation, so that must be the value just beneath.
($complaint $value $mark
  ^mark '#mark eq (^value closure?) and (^complaint intern fail) unless
) $check-closure

; ( state step -- state ) runs the machine to its end.
($step ($go $state ^state running? (^state step go) (^state finish) ifelse) Y) $run

; ( state step -- state env stack resume ) is for the REPL, which treats the machine as one more
; level. `resume ( state env stack code -- state env stack )` runs code and keeps the bindings that it
; makes. It appends `quote quote` to the code, for the reason that the evaluator's `resume` gives.
($state ^state ^state state-env ^state state-stack) $opened
($step opened
  ($code $stack $env  ^env with-env ^stack with-stack ^code '(quote quote) append with-code
    ^step run opened $stack ^stack cdr)
) $resumable
