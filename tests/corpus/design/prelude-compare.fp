1 2 < print 2 1 < print 2 2 <= print -1 1 > print 9223372036854775807 -2 > print

;> t
;> ()
;> t
;> ()
;> t
