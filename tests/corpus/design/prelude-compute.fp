base-env '() '(2 3 + 4) compute print

;> (4 5)
;: up to level 1
