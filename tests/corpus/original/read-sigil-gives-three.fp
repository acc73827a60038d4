(read print read print read print) $x

;> quote
;> x
;> pop
