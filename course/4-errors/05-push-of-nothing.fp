; `push` needs a name.
(1 print  push  3 print)
;> 1
;!
