base-env '(6) '(($x ^x ^x *) $square square) compute print

;> (36)
;: up to level 1
