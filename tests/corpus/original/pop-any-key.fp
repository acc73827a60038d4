(1 2 pop 3 '(k) pop stack print env car print)

;> ()
;> ((k) . 3)
