(1) stack car $f f print

;> 1
