((print print) $pop 5 $x) force 6 $x ^x print

;> x
;> 5
;> 6
