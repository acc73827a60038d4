(1 2) force 3 force stack print

;> (3 2 1)
