(1) $f ^f ^f eq print (1) (1) eq print ^car ^car eq print ^+ ^+ eq print ^+ ^- eq print

;> t
;> ()
;> t
;> t
;> ()
