(($_ 'mine) $car '(1) car print) force '(1) car print

;> mine
;> 1
