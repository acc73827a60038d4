(5 cdr print)

;! expected a pair, found the number 5
