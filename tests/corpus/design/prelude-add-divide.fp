3 2 + print -3 2 + print 7 2 / print -7 2 / print 7 -2 / print 7 2 % print -7 2 % print

;> 5
;> -1
;> 3
;> -3
;> -3
;> 1
;> -1
