(7 '(x y) cdr car pop ^y print '(y) car push print)

;> 7
;> 7
