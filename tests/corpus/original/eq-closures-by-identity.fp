((1) $f ^f ^f eq print ((1)) $make make make eq print ^car ^car eq print ^car ^cdr eq print)

;> t
;> ()
;> t
;> ()
