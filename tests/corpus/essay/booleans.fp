($x $y ^x) $true ($x $y ^y) $false ($p $x $y ^y ^x p) $if 2 1 ^true if stack print

;> (1)
