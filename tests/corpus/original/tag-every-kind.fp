('() tag print 'a tag print 1 tag print '(1) tag print (1) tag print () tag print ^tag tag print)

;> 0
;> 1
;> 2
;> 3
;> 4
;> 4
;> 5
