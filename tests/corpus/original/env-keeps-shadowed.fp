(1 $a 2 $a env cdr car print)

;> (a . 1)
