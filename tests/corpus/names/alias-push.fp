^push $get 1 $x (2 $x 'x get print) force 'x get print

;> 2
;> 1
