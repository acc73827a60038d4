('(1 2) car) $before ^cdr $car before print '(1 2) car print

;> 1
;> (2)
