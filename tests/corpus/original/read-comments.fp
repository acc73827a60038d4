; first
(1 ; (not code
 print;tight
'a;b
 print) ; no final newline

;> 1
;> a
