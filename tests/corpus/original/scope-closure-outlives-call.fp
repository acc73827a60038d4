(($n (^n)) $keep 1 keep $a 2 keep $b a print b print a print)

;> 1
;> 2
;> 1
