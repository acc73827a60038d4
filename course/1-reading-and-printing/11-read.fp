; `read` takes the forms after the program, one at a time.
(read print read print)
(a 1) ; not a form
b
;> (a 1)
;> b
