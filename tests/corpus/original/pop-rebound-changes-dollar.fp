((print print) $pop 1 $x)

;> x
;> 1
