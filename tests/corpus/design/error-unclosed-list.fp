(1 print
  (2 print
3 print)

;! a list is never closed
