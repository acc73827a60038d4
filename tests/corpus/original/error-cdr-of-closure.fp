((1 2) cdr)

;! expected a pair, found the closure `(1 2)`
