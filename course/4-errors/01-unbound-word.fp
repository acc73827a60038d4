; An unbound word is an error. What was printed before it must still come out.
(1 print  nothing  3 print)
;> 1
;!
