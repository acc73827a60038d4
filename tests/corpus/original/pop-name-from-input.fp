(1 $a 2 read pop ^a print) a

;> 2
