; A list pushes a closure, which runs each time that its name does.
((1 print) $f  2 print  f f)
;> 2
;> 1
;> 1
