'() '() '(1 'a (b)) compute print '() '() '(nothing) compute

;> (CLOSURE<(b)> a 1)
;! `nothing` is not bound
