; `push` of such a pair gives the number back.
(
  3 '() cons push print
  3 't cons push print
  -4 't cons push print
  0 '() cons push print
)
;> 6
;> 7
;> -7
;> 0
