; The bit is the ordinary `t`, and the numbers are ordinary numbers, also after wrapping.
(
  1 push car 't eq print
  6 push cdr 3 eq print
  9223372036854775807 't cons push -1 eq print
  ^6 print
)
;> t
;> t
;> t
;> (() . 3)
