;;; The small steps
;
; What `eval` and `compute` leave to others: calling what is not a closure, pushing what is not an
; atom, and `quote`.

^make-closure $make-closure  ^record? $record?  ^enter $enter  ^take-one $take-one  ^tag $tag
^builtin? $builtin?  ^interpreted? $interpreted?  ^lookup-word $lookup-word  ^atom? $atom?
^lookup $lookup  ^careful $careful  ^cons $cons  ^nil? $nil?  ^ifelse $ifelse
^cswap $cswap  ^cdr $cdr  ^car $car  ^eq $eq

; ( env stack value -- env stack ) calls anything but a closure of ours.
($value (^value call-other) (^value cdr cdr $action action) ^value builtin? cswap $_ $go go) $perform

; ( env form -- value ) is what a form other than an atom pushes: a closure for a list.
($form $env
  ^form  ^env ^form make-closure
  ^form tag $kind  ^kind 0 eq  ^form record? '() eq  ^kind 3 eq cswap $_
  cswap $_
) $literal

; What follows a `quote` is pushed as it stands. But if `push` or `pop` comes next, the three words
; were a `^x` or a `$x`, and unless the environment is careful they are taken as one. That leaves
; out `$push` and `$pop`, which are what makes it careful.

; ( env stack code -- env stack code ) runs the `quote` that stood before `code`.
($code $stack $env
  ( ^code cdr $rest  ^code car $name
    ^rest '(()) ^rest '() eq cswap $_ car  '() ^env car ^careful eq cswap $_ $next
    ( (^env  ^stack ^name cons  ^rest)
      (^stack take-one $value $stack  ^env ^value ^name cons cons  ^stack  ^rest cdr)
      '() ^name 'push eq ^name 'pop eq eq ^next 'pop eq cswap $_  cswap $_ $go go )
    (^env  ^stack ^env ^name lookup cons  ^rest cdr)
    '() ^name tag 1 eq ^next 'push eq cswap $_  cswap $_ $go go )
  ('() 'lone-quote raise)
  ^code '() eq cswap $_ $go go
) $quotation
