1 $count
^cuont print

;! `cuont` is not bound
