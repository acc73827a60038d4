1 $x 2 '(x) car pop ^x print (^x) force print 3 $x ^x print

;> 2
;> 2
;> 3
