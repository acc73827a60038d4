(1 2 't cswap print print 1 2 '() cswap print print 1 2 1 cswap print print 1 2 'true cswap print print)

;> 1
;> 2
;> 2
;> 1
;> 2
;> 1
;> 2
;> 1
