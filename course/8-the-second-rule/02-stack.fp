; The handler gets the stack as it was, top first, and the values stay where they are.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($env $stack $word  ^stack) 'handler send
  nothing print
  1 2 nothing print print print
)
;> ()
;> (2 1)
;> 2
;> 1
