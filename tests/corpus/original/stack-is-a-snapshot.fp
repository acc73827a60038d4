(1 stack $s $_ 2 ^s print stack print)

;> (1)
;> (2)
