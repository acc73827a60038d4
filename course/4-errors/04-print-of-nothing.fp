; `print` needs a value.
(1 print  print  3 print)
;> 1
;!
