(7 $push ^x stack print) force

;> (7 x)
