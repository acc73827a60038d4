(($x x) $force (force cswap $_ force) $if ($f $t $c $fn ^f ^t ^c fn) $endif ($f ($x (^x x) f) ($x (^x x) f) force) $Y ($g (^g Y)) $rec ($self $n ^if (^n 0 eq) 1 (^n 1 - self ^n *) endif) rec $fact 20 fact print)

;> 2432902008176640000
