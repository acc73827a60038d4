(1) 2 +

;! expected a number, found the closure `(1)`
