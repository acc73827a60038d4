; `cswap` swaps the two values beneath `t`, which is what `eq` gives.
(
  1 2 't cswap print print
  1 2 '() cswap print print
  1 2 0 0 eq cswap print print
)
;> 1
;> 2
;> 2
;> 1
;> 1
;> 2
