(stack print 1 2 3 stack print $_ stack print)

;> ()
;> (3 2 1)
;> (2 1)
