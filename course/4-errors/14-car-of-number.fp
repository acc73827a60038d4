; A number has no car.
(1 print  7 car  3 print)
;> 1
;!
