($x 'x push) $f 1 $x 2 f print

;> 2
