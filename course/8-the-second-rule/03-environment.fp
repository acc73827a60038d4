; The handler gets the environment as a list of `(name . value)`, newest first.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($env $stack $word  ^env) 'handler send
  1 $a 2 $b nothing $e  ^e car print  ^e cdr car print
)
;> (b . 2)
;> (a . 1)
