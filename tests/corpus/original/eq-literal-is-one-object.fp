(('(1 2)) $make make make eq print)

;> t
