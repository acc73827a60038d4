(($x x) $force (force cswap $_ force) $if ($f $t $c $fn ^f ^t ^c fn) $endif ($f ($x (^x x) f) ($x (^x x) f) force) $Y ($g (^g Y)) $rec ($self $n (^n -1 - self) ^n cons) rec $from 5 from cdr force cdr force car print)

;> 7
