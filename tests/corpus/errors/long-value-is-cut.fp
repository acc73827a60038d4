0 100 range 1 +

;! expected a number, found the list `(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 …`
;: up to level 1
