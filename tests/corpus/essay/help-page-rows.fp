7 'foo pop 'foo push print 'a 'b eq print '(2 3) 1 cons print '(1 2 3) car print '(1 2 3) cdr print
1 2 't cswap stack print ^tag tag print '(foo bar) print 3 2 + print 3 2 - print 3 2 * print 3 2 / print

;> 7
;> ()
;> (1 2 3)
;> 1
;> (2 3)
;> (1 2)
;> 5
;> (foo bar)
;> 5
;> 1
;> 6
;> 1
