; Putting bits together wraps at 64.
(
  4611686018427387904 '() cons push print
  9223372036854775807 't cons push print
  -9223372036854775808 't cons push print
)
;> -9223372036854775808
;> -1
;> 1
