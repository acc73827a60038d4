5 ($self $n (^n 1 - self ^n *) 1 0 ^n eq if) Y print

;> 120
