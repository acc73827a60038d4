256 exit

;! expected a status from 0 to 255, found the number 256
