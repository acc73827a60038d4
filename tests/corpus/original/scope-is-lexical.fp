(1 $x (^x) $get 2 $x get print ^x print)

;> 1
;> 2
