; `read-char` goes on where `read` stopped: in the file, and then in standard input. The file must
; end without a newline, so its marks come first.
;< c
;> (a)
;> 98
;> 128512
;> 99
;> 10
(
  $token
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  ('read-char ask print) $next
  read print  next next next next
)(a)b😀