; The other bits keep the sign, so halving rounds down.
(
  -1 push print
  -6 push print
  -7 push print
)
;> (t . -1)
;> (() . -3)
;> (t . -4)
