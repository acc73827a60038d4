('a 'a eq print 'a 'b eq print 4 4 eq print 4 '4 eq print '() '() eq print 0 '() eq print)

;> t
;> ()
;> t
;> t
;> t
;> ()
