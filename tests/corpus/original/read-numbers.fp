(0 print -7 print +7 print 007 print 9223372036854775807 print '- tag print '-x tag print)

;> 0
;> -7
;> 7
;> 7
;> 9223372036854775807
;> 1
;> 1
