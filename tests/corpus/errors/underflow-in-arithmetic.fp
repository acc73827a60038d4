1 +

;! too few values on the stack
