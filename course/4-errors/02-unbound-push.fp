; `push` of an unbound name is an error.
(1 print  ^nothing  3 print)
;> 1
;!
