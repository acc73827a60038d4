(5 $n n n stack print '(1 2) $l l print 'n $a a print)

;> (5 5)
;> (1 2)
;> n
