1 $env env print ^env print

;> 1
;> 1
