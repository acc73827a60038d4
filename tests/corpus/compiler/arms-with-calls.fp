($n $kept  ^n 2 < (^n) ('(1 2 3) length) ifelse $m  ^kept ^m cons print) $try
'(a) 1 try  '(b) 5 try
;> (1 a)
;> (3 b)
