; `cswap` needs a flag.
(1 print  cswap  3 print)
;> 1
;!
