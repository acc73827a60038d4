; A local hides an outer name only until its body ends.
1 $x (2 $x ^x print) force ^x print

;> 2
;> 1
