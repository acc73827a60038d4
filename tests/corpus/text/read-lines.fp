(read-line) (write-line) while print

;< first line
;< 
;< é third
;> first line
;> 
;> é third
;> ()
