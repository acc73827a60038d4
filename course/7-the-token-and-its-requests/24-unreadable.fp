; The reader never gives the token or the car of a mark, and `intern` agrees with the reader. This
; also runs on each line that the last program printed. Then it may fail, but must never print `t`.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  'new-mark ask car $hidden
  ($it  ^it ^token eq print  ^it ^hidden eq print) $compare
  read $atom  ^atom compare
  ^atom 'spelling send read 'intern send read compare
)
;< token
;> ()
;> ()
;> ()
;> ()
