('old $g (g) $f 'new $g f print)

;> old
