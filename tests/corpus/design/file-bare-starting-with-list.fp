($x ^x ^x *) $square 6 square print

;> 36
