; `read` fails when both the file and standard input are used up.
(1 print  read  3 print)
;> 1
;!
