(1 2) car

;! expected a pair, found the closure `(1 2)`
