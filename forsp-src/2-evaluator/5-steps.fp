;;; The small steps
;
; What `eval` and `compute` leave to others: calling a builtin, pushing what is not an atom, and
; `quote`.

; Once more, the busiest names come to the front.
^make-closure $make-closure  ^enter $enter  ^take-one $take-one  ^builtin? $builtin?
^record? $record?  ^lookup-word $lookup-word  ^atom? $atom?
^tag $tag  ^lookup $lookup  ^careful $careful  ^cons $cons  ^nil? $nil?  ^ifelse $ifelse
^cswap $cswap  ^cdr $cdr  ^car $car  ^eq $eq

; ( env stack builtin -- env stack )
(cdr cdr $action action) $act

; ( env stack form -- env stack ) for a form other than an atom. A list pushes a closure.
($form $stack $env  ^env ^stack
  ^env ^form make-closure  ^form  ^form tag 0 eq ^form tag 3 eq eq cswap $_ cons
) $push-literal

; What follows a `quote` is pushed as it stands. But if `push` or `pop` comes next, the three words
; were a `^x` or a `$x`, and unless the environment is careful they are taken as one. That leaves
; out `$push` and `$pop`, which are what makes it careful.

; ( env stack code -- env stack code ) runs the `quote` that stood before `code`.
($code $stack $env
  ( ^code car $name  ^code cdr $rest
    ^rest '(()) ^rest '() eq cswap $_ car  '() ^env car ^careful eq cswap $_ $next
    ( (^env  ^stack ^name cons  ^rest)
      (^stack take-one $value $stack  ^env ^value ^name cons cons  ^stack  ^rest cdr)
      '() ^name 'push eq ^name 'pop eq eq ^next 'pop eq cswap $_  cswap $_ $go go )
    (^env  ^stack ^env ^name lookup cons  ^rest cdr)
    '() ^name tag 1 eq ^next 'push eq cswap $_  cswap $_ $go go )
  ('() 'lone-quote raise)
  ^code '() eq cswap $_ $go go
) $quotation
