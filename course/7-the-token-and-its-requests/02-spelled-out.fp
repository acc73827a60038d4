; `$token` is three forms, however they are written.
( quote token ; a comment
  pop  ^token tag print)
;> 1
