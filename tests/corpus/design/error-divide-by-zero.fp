1 print
1 0 /

;> 1
;! division by zero
