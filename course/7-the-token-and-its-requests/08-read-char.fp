; `read-char` gives whole characters, not bytes or halves of UTF-16, and `()` each time at the end.
; The file must end without a newline, so its marks come first.
;< A éλ€😀
;> 65
;> 32
;> 233
;> 955
;> 8364
;> 128512
;> 10
;> ()
;> ()
(
  $token
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  ('read-char ask print) $next
  next next next next next next next next next
)