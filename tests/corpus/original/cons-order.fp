('(2 3) 1 cons print '(1 2 3) car print '(1 2 3) cdr print)

;> (1 2 3)
;> 1
;> (2 3)
