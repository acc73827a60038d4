($self $n (^n 1 - self ^n *) 1 0 ^n eq if) rec $factorial 5 factorial print

;> 120
