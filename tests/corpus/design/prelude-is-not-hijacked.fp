('broken) $force ('broken) $swap 2 3 + print (1) (2) 't if print

;> 5
;> 2
