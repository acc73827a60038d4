'(token fail (oops)) print '(token exit 3) print '((stand-in) (1 2)) print

;> (token fail (oops))
;> (token exit 3)
;> ((stand-in) (1 2))
