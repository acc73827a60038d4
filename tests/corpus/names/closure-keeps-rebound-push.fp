((drop 'fake) $push (^x)) force $f 1 $x f print ^x print

;> fake
;> 1
