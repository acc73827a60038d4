(read print read print read print) one (2 (three)) -4

;> one
;> (2 (three))
;> -4
