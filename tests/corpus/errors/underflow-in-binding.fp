$x

;! too few values on the stack
