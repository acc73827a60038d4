; An unfinished line comes out at the end of the run. No newline follows the `a`.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  'a 'write send
)
;> a
