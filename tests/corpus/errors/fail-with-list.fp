1 print '(no such (thing)) fail 2 print

;> 1
;! no such (thing)
