($pop 1 $x stack print) $f (drop) f

;> (1)
