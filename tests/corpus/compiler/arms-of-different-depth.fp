($flag  (0) ^flag (1 2) (3) ifelse  stack print) $try
1 1 eq try  1 2 eq try
;> (2 1 CLOSURE<(0)>)
;> (3 CLOSURE<(0)> 2 1 CLOSURE<(0)>)
