; Any other request is an error, whose message shows the request.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  1 print  '(out of cheese) 'fail send  2 print
)
;> 1
;! cheese
