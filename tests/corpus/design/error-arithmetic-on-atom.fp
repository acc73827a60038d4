'a 1 +

;! expected a number, found the atom `a`
