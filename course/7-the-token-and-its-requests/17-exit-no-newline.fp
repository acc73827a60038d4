; An unfinished line comes out at `exit` too, also with status 0. No newline follows the `a`.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  'a 'write send  0 'exit send  1 print
)
;> a
