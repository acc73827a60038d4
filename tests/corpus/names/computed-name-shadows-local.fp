1 $x ($name 2 $x 3 ^name pop ^x print x print) $f 'x f 'y f ^x print

;> 3
;> 3
;> 2
;> 2
;> 1
