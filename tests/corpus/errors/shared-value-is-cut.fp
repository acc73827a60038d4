'(a) 40 (dup cons) times 1 +

;! expected a number, found the list `(((((((((((((((((((((((((((((((((((((((((a) a) (a) a) ((a) a…`
;: up to level 1
