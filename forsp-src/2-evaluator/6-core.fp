;;; eval and compute
;
; The heart of Forsp. `eval` gives one form its meaning, and `compute` runs a list of them.

; ( env stack form call -- env stack ). An atom is looked up and called; any other form is pushed.
; Running a closure takes `compute`, which comes next, so we are told how to `call` one.
($call $form $stack $env
  ^form atom? (
    ^env ^stack ^form lookup-word $value
    ^value record? (
      ^value builtin? (^env ^stack ^value act) (^stack ^value enter call) ifelse
    ) (
      ^env ^stack ^value perform
    ) ifelse
  ) (
    ^env ^stack ^form push-literal
  ) ifelse
) $eval

; ( env stack code -- env stack ). After a call the caller's bindings are back in force. The last
; word of a body has no "after", so there we call directly, and a loop takes no space.
($compute $code $stack $env
  ^code nil?          (^env ^stack) (
  ^code car 'quote eq (^env ^stack ^code cdr quotation compute) (
  ^code cdr nil?      (^env ^stack ^code car ^compute eval)
                      (^env ^stack ^code car (compute $stack $_ ^env ^stack) eval  ^code cdr compute)
  ifelse) ifelse) ifelse
) rec $compute
