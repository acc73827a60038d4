; Each round wraps the continuation in one more closure.
($fib $k $n
  ^n 2 < (^n k) (^n 1 - ($a ^n 2 - ($b ^a ^b + k) fib) fib) ifelse
) rec $fib
7 (print) fib
($g $f (f g)) $then
0 (1 +) dup then dup then dup then dup then dup then force print
;> 13
;> 32
