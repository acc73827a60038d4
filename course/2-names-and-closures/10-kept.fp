; Each call has bindings of its own, which last as long as a closure needs them.
(($a (a)) $keep  1 keep $f  2 keep $g  3 $a  f print  g print)
;> 1
;> 2
