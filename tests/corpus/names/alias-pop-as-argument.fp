($bind 1 $a 2 $b 3 'a bind ^a print ^b print) $f ^pop f

;> 3
;> 2
