; Factorial, three ways.

; By recursion. `rec` hands the word to itself as its first argument.
($factorial $n
  ^if (^n 0 eq) 1 (^n 1 - factorial ^n *) endif
) rec $factorial

; As a loop, with the product kept on the stack.
($n 1  1 ^n 1 + (*) for) $by-loop

; As a fold over a list.
($n 1 ^n 1 + range  1 (*) fold) $by-fold

5 factorial print
10 by-loop print
20 by-fold print
