(3 2 - print 2 3 - print -4 -6 - print 6 7 * print -6 7 * print -6 -7 * print 0 9 * print)

;> 1
;> -1
;> 2
;> 42
;> -42
;> 42
;> 0
