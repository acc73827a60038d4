(1 print print)

;> 1
;! too few values on the stack
