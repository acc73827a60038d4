('() ^cons cons car $f 2 1 f print)

;> (1 . 2)
