; `()` has no car.
(1 print  '() car  3 print)
;> 1
;!
