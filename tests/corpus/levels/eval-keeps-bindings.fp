base-env '(x 7) 'pop eval 'x eval print car print

;> (7)
;> (x . 7)
;: up to level 1
