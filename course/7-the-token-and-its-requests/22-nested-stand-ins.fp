; The printer knows a stand-in wherever it is: as a car, as a cdr, or as what another one shows.
(
  $token
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  'new-mark ask $mark
  'x '(1) cons ^mark cons $c
  ^c ^c cons print
  'x ^c cons ^mark cons print
)
;> (CLOSURE<(1)> . CLOSURE<(1)>)
;> CLOSURE<(1)>
