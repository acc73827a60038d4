9 8 7 swap stack print over stack print drop rot stack print dup stack print

;> (8 7 9)
;> (7 8 7 9)
;> (9 8 7)
;> (9 9 8 7)
