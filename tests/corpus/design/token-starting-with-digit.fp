($b $a ^a ^b ^a ^b) $2dup 1 2 2dup stack print '1+ tag print 00 tag print -0 print

;> (2 1 2 1)
;> 1
;> 2
;> 0
