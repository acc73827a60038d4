('() print '(()) print '(a (b (c)) () 1) print 'b 'a cons print 3 2 cons 1 cons print)

;> ()
;> (())
;> (a (b (c)) () 1)
;> (a . b)
;> (1 2 . 3)
