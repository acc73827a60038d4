1 $x ^push $old (old dup) $push ^x stack print

;> (1 1)
