(5 car print)

;! expected a pair, found the number 5
