; An atom has no cdr.
(1 print  'a cdr  3 print)
;> 1
;!
