; If `shown` is no list, it is printed as it is.
(
  $token
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  'new-mark ask $mark
  'x ^car cons ^mark cons print
  'x (1) cons ^mark cons print
)
;> PRIM<car>
;> CLOSURE<(1)>
