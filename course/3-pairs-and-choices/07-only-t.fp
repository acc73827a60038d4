; Anything but `t` is false.
(1 2 'yes cswap print  1 2 1 cswap print  1 2 '(t) cswap print)
;> 2
;> 2
;> 2
