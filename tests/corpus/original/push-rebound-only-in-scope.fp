(1 $x ((print) $push ^x) $f f ^x print)

;> x
;> 1
