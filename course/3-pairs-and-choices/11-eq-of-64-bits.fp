; `eq` compares numbers by value, and by all their bits: not by 32, 53 or 63 of them.
(
  9007199254740993 9007199254740993 eq print
  -9223372036854775808 -9223372036854775808 eq print
  4294967296 0 eq print
  4294967295 -1 eq print
  9007199254740993 9007199254740992 eq print
  4611686018427387904 0 eq print
  -9223372036854775808 0 eq print
  9223372036854775807 -1 eq print
)
;> t
;> t
;> ()
;> ()
;> ()
;> ()
;> ()
;> ()
