; `spelling` gives a number in decimal.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  0 'spelling send read print
  -42 'spelling send read print
  -9223372036854775808 'spelling send read print
)
;> (48)
;> (45 52 50)
;> (45 57 50 50 51 51 55 50 48 51 54 56 53 52 55 55 53 56 48 56)
