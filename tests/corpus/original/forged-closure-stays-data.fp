('(#closure (1 print) ()) $f f print ^f tag print ^f car print)

;> (#closure (1 print) ())
;> 3
;> #closure
