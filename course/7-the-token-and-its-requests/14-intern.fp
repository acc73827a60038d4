; `intern` gives the atom that the reader gives, and an atom even for digits.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  '(72 105) 'intern send read 'Hi eq print
  '(233 955 8364 128512) 'intern send read 'éλ€😀 eq print
  '(55) 'intern send read tag print
  '(110 101 119) 'intern send read  read eq print
)
;< new
;> t
;> t
;> 1
;> t
