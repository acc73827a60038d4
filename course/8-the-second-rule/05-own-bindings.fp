; The handler runs in its own environment, and its bindings end with it.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  1 $a  ($env $stack $word  a print  3 $a) 'handler send
  2 $a  nothing  a print
)
;> 1
;> 2
