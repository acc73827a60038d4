'oops fail

;! oops
