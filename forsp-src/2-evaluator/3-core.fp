;;; eval and compute
;
; The heart of the metacircular evaluator. `eval` gives one form its meaning, and `compute` runs a list
; of them. They are mutually recursive, and a word sees only what comes before it, so each takes the
; other as an input.

; ( env stack form compute -- env stack ). An atom is looked up and called; any other form is pushed.
($compute $form $stack $env
  ^form atom? (
    ^env ^stack ^form lookup-word $value
    ^value record? (
      ^value builtin? (^env ^stack ^value act) (^stack ^value enter compute) ifelse
    ) (^env ^stack ^value give) ifelse
  ) (^env ^stack ^form give-literal) ifelse
) $eval

; ( env stack code eval -- env stack ). `quote` is the one special form. After a closure has run, the
; caller's bindings are back in force. The last form of a body is a tail call: nothing waits for the
; closure, so a loop takes no space. The choices nest, since a tower pays for an `elif` at every level.
($eval
  ($compute $code $stack $env
    ^code nil? (^env ^stack) (
      ^code car $form  ^code cdr $rest
      ^form 'quote eq (^env ^stack ^rest quoted-form give  ^rest cdr compute) (
        ^rest nil? (^env ^stack ^form ^compute eval)
                   (^env ^stack ^form (compute $after $_ ^env ^after) eval  ^rest compute) ifelse
      ) ifelse
    ) ifelse
  ) Y
) $compute
