(1 't cswap)

;! too few values on the stack
