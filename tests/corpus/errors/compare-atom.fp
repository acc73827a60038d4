1 'b <

;! expected a number, found the atom `b`
