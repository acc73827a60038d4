^push $old 1 $x (drop 'no) $push ^x print 'old old $push ^x print

;> no
;> 1
