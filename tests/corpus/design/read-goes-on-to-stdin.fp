(read print read print) first

;< (from stdin)
;> first
;> (from stdin)
