(12 10 nand print -1 -1 nand print 1 63 << print 3 2 << print -9 1 >> print 1 63 << 63 >> print 5 0 >> print)

;> -9
;> 0
;> -9223372036854775808
;> 12
;> -5
;> -1
;> 5
