('original print) $fn (fn) 'a $fn force

;> original
