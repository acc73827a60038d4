; `()` has no cdr.
(1 print  '() cdr  3 print)
;> 1
;!
