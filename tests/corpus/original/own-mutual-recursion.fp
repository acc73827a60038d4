(($x x) $force (force cswap $_ force) $if ($f $t $c $fn ^f ^t ^c fn) $endif ($f ($x (^x x) f) ($x (^x x) f) force) $Y ($g (^g Y)) $rec ($even $odd $n ^if (^n 0 eq) 't (^n 1 - odd) endif) rec $even0 ($odd $n ^if (^n 0 eq) '() (^n 1 - ^odd even0) endif) rec $odd 7 odd print 8 odd print)

;> t
;> ()
