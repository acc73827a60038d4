(1 $a ($b env) $f 2 f $e ^e car print ^e cdr car print)

;> (b . 2)
;> (a . 1)
