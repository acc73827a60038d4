('(1)) $f f f eq print

;> t
