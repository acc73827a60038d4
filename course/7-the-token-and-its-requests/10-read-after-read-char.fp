; `read` and `read-char` share one input, and a token leaves the character that ends it unread. The
; file must end without a newline, so its marks come first.
;< abc(d
;> 97
;> bc
;> 40
;> d
(
  $token
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  'read-char ask print  read print  'read-char ask print  read print
)