; A closure has no car.
(1 print  (2) car  3 print)
;> 1
;!
