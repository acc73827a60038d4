(1 print) force quote
;> 1
;! `quote` has nothing after it
