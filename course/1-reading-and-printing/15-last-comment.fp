; The end of the file ends a comment too. The file must end without a newline, so its marks come
; first.
;< a
;< b
;> a
(read print) ; a comment