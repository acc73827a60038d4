($self $n ^if (^n 0 eq) 1 (^n 1 - self ^n *) endif) rec $factorial
5 factorial print

;> 120
