'() tag print 'a tag print 1 tag print '(1) tag print (1) tag print ^car tag print ^+ tag print ^if tag print 9223372036854775807 tag print

;> 0
;> 1
;> 2
;> 3
;> 4
;> 5
;> 4
;> 4
;> 2
