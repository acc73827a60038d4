; All bodies share one stack.
(($a ^a) $f  1 f print)
;> 1
