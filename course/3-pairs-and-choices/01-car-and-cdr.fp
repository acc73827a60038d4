; `car` and `cdr` take a pair apart.
('(1 2) car print  '(1 2) cdr print  '(1) cdr print)
;> 1
;> (2)
;> ()
