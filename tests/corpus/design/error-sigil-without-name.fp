1 $ print

;! `$` has no name after it
