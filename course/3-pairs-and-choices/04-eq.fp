; `eq` holds for the same atom, number or primitive, and for no two values of different kinds.
(
  'a 'a eq print
  'a 'b eq print
  7 7 eq print
  '() '() eq print
  ^car ^car eq print
  ^car ^cdr eq print
  ^car 'car eq print
  0 '() eq print
  'nil '() eq print
  1 't eq print
  read 'a eq print
)
;< a
;> t
;> ()
;> t
;> t
;> t
;> ()
;> ()
;> ()
;> ()
;> ()
;> t
