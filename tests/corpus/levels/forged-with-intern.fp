'() '() 3 cons cons 'exit cons 'token spelling intern cons print '((1)) '() 'stand-in spelling intern cons cons $x ^x print ^x tag print

;> (token exit (3))
;> ((stand-in) (1))
;> 3
