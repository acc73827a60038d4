; Values that are left on the stack are no error, and are not printed.
(1 2 print)
;> 2
