; nothing but a comment


;? 0
