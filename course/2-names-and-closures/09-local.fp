; The bindings that a body makes end with it, also if it ends in a call.
(1 $a  (2 $a) $f  f  a print  (3 $a f) $g  g  a print)
;> 1
;> 1
