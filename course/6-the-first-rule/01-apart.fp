; `push` of a number gives its lowest bit, paired with the number that the other bits make.
(
  6 push print
  3 push print
  0 push print
)
;> (() . 3)
;> (t . 1)
;> (() . 0)
