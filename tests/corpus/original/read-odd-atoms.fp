('[ print '#t print '"hi" print 'λ→é print 'a\b print 'Mixed 'mixed eq print)

;> [
;> #t
;> "hi"
;> λ→é
;> a\b
;> ()
