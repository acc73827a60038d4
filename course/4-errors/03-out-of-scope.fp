; A name is unbound again after the body that bound it.
(1 print  (2 $a) $f  f  a  3 print)
;> 1
;!
