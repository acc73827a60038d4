1 $a 2 '(b) car pop env 2 take print

;> ((b . 2) (a . 1))
