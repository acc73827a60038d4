(($x x) $force 1 $v 2 'v ^pop force ^v print)

;> 1
