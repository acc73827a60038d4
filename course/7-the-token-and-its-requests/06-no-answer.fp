; A request that has no answer leaves `read` and the stack as they were.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  1  'a 'write send  read print  print
)
;< b
;> ab
;> 1
