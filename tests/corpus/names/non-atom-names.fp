'a 5 pop ^5 print env car print 'b '() pop env car print '() push

;> (t . 2)
;> (5 . a)
;> (() . b)
;! expected a name, found the empty list
