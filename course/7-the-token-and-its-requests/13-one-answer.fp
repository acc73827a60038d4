; An answer is read once, and comes before the input.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  'a 'spelling send read print
  read print
)
;< b
;> (97)
;> b
