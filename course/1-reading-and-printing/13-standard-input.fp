; When the file is used up, `read` goes on with standard input.
(read print read print read print read print)
own
;< (from
;< input) λ 7
;> own
;> (from input)
;> λ
;> 7
