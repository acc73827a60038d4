read print read-char print read-char print read print read-char print read-char print

;< (a b) xyz
;> (a b)
;> 32
;> 120
;> yz
;> 10
;> ()
