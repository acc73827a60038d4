; `eq` needs two values.
(1 print  2 eq  3 print)
;> 1
;!
