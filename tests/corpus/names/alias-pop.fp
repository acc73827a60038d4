^pop $bind 1 $x (2 'x bind ^x print (^x print) force) force ^x print

;> 2
;> 2
;> 1
