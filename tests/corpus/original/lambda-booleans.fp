(($x $y ^x) $yes ($x $y ^y) $no ($p $x $y ^y ^x p) $pick 2 1 ^yes pick 2 1 ^no pick stack print)

;> (2 1)
