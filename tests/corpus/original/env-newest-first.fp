(1 $a 2 $b env car print env cdr car print)

;> (b . 2)
;> (a . 1)
