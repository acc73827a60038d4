^car ^cdr ^cons ^eq ^tag ^cswap ^print ^read 8 list $all
($n ^all ^n nth force) $call
'(1 2) 0 call print  '(1 2) 1 call print  1 2 2 call print  3 3 3 call print  'a 4 call print
1 2 't 5 call 6 call 6 call  7 call print
;< given
;> 1
;> (2)
;> (2 . 1)
;> t
;> 1
;> 1
;> 2
;> given
