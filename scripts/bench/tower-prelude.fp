; The same program as tower.fp, with the prelude's `if`, `rec` and `+`.
($fib $n
  ^if (^n 0 eq) 0 (
  ^if (^n 1 eq) 1
    (^n 1 - fib ^n 2 - fib +)
  endif) endif
) rec $fib

15 fib print
