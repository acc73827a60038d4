'bye print 3 exit 'never print

;> bye
;? 3
