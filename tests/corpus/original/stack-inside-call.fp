(1 (2 stack print) $f f)

;> (2 1)
