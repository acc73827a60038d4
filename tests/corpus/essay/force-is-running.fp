(1 print 2 print) force (3 print) $a ^a force a

;> 1
;> 2
;> 3
;> 3
