('(FAILURE in test) print FAIL)

;> (FAILURE in test)
;! `FAIL` is not bound
