; That is the environment of the body in which the word stands.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($env $stack $word  ^env car) 'handler send
  ($local nothing) $f  5 f print
)
;> (local . 5)
