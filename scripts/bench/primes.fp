; Counts the primes below 20,000 by trial division: remainders, comparisons and small products.
; It needs the prelude, so the peers cannot run it.
($prime? $divisor $n
  ^if (^divisor ^divisor * ^n >) 't (
  ^if (^n ^divisor % 0 eq) '()
    (^n ^divisor 1 + prime?)
  endif) endif
) rec $prime?

0  2 20000 (2 prime? (1 +) when) for  print
