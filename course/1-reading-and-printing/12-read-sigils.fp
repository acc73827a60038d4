; The forms that a sigil stands for are read one at a time too.
(read print read print read print read print read print)
^a 'b
;> quote
;> a
;> push
;> quote
;> b
