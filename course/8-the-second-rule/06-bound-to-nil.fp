; A name that is bound to `()` is bound.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($env $stack $word  ^word print) 'handler send
  '() $empty  empty print
)
;> ()
