(^car $first ^cdr $car '(1 2) car print '(1 2) first print)

;> (2)
;> 1
