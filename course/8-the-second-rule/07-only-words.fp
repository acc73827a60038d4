; `push` of an unbound name does not call the handler, and stays an error.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($env $stack $word  ^word) 'handler send
  1 print  ^nothing  2 print
)
;> 1
;!
