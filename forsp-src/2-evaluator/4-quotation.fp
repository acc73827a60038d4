;;; Quotation
;
; What follows a `quote` is pushed as it stands. If `push` or `pop` comes next, the three words were
; a `^x` or a `$x`, and `names.fp` says when they may be taken as one.

; ( env stack code -- env stack code ) runs the `quote` that stood before `code`.
($code $stack $env
  ^code nil? ('() 'lone-quote raise) (
    ^code car $name  ^code cdr $rest
    ^rest head '() ^env car ^careful eq cswap $_ $next
    '() ^name tag 1 eq ^next 'push eq cswap $_ (
      ^env  ^stack ^env ^name lookup cons  ^rest cdr
    ) (
      '() ^name 'push eq ^name 'pop eq eq ^next 'pop eq cswap $_
        (^stack take-one $value $stack  ^env ^value ^name bind  ^stack  ^rest cdr)
        (^env  ^stack ^name cons  ^rest)
      ifelse
    ) ifelse
  ) ifelse
) $quotation

; ( env form -- value ) is what a form other than an atom pushes: a closure for a list.
($form $env
  ^form tag 0 eq (^form tag 3 eq (^form record? not) and) or (^env ^form make-closure) (^form) ifelse
) $literal
