(* +) $multiply-add 1 2 3 multiply-add print

;> 7
