(3 $stack stack print ^stack print)

;> 3
;> 3
