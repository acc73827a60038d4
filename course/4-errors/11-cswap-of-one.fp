; `cswap` needs two values beneath `t`.
(1 print  2 't cswap  3 print)
;> 1
;!
