; A closure has no cdr.
(1 print  (2) cdr  3 print)
;> 1
;!
