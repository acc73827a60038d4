; A bare name pushes its value too, unless that is a closure or a primitive.
(1 2 $a $b  a print  ^b print  '(1 print) $c  c print  'a $d  d print  '() $e  e print)
;> 2
;> 1
;> (1 print)
;> a
;> ()
