(1) $f env car $binding ^binding print ^binding cdr tag print ^binding cdr force print

;> (f . CLOSURE<(1)>)
;> 4
;> 1
