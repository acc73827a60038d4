^stack tag print ^stack $s 1 2 s print

;> 4
;> (2 1)
