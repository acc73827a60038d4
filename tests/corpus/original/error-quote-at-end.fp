(1 print quote)

;> 1
;! `quote` has nothing after it
