1 2 eq cswap 'fine print
1 1 1 eq cswap
;> fine
;! too few values on the stack
