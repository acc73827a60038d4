; Prints the token and the car of a mark, as input for the next program. A seed may spell them as it
; likes, or refuse, so nothing is expected.
(
  $token
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  ^token print  'new-mark ask car print
)
