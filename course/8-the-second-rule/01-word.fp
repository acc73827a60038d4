; An unbound word calls the handler, and the body goes on afterwards.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($env $stack $word  ^word print) 'handler send
  nothing  1 print  again
)
;> nothing
;> 1
;> again
