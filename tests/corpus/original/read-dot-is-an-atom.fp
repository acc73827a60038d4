('(a . b) cdr car print '(a . b) cdr cdr print)

;> .
;> (b)
