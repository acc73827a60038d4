(1 $x (2 $x ^x print) $f f ^x print)

;> 2
;> 1
