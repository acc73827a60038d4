(car $_ 'reached print) $f  '(1) f  5 f
;> reached
;! expected a pair, found the number 5
