; `print` takes the value that was pushed last.
(1 2 print print)
;> 2
;> 1
