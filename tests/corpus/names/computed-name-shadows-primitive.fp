('(1 2) ^cdr '(car) car pop car print) force

;> (2)
