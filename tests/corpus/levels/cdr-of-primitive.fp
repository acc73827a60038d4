^cons cdr

;! expected a pair, found the primitive `cons`
