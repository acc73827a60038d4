; `spelling` gives the characters of an atom, not its bytes or halves of UTF-16.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  'Hi 'spelling send read print
  'éλ€😀 'spelling send read print
)
;> (72 105)
;> (233 955 8364 128512)
