; `exit` ends the run with its status, from any depth of calls.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  1 print  (3 'exit send  2 print) $f  f  3 print
)
;> 1
;? 3
