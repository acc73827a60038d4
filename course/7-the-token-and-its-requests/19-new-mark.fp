; A mark is a new pair each time. Its car is always the same atom, which is not the token.
(
  $token
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  'new-mark ask $mark
  ^mark tag print
  ^mark car tag print
  ^mark 'new-mark ask eq print
  ^mark car 'new-mark ask car eq print
  ^mark car ^token eq print
)
;> 3
;> 1
;> ()
;> t
;> ()
