base-env '(3 2) '* eval print drop

;> (6)
;: up to level 1
