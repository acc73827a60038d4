; The end of the file ends a token, which does not run on into standard input. The file must end
; without a newline, so its marks come first.
;< cd
;> ab
;> cd
(read print read print) ab