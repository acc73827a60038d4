; `cons` needs two values.
(1 print  2 cons  3 print)
;> 1
;!
