; A closure sees the bindings that there were when it was made.
(1 $a  (a) $f  2 $a  f print)
;> 1
