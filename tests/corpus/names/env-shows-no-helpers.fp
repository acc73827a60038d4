env (car) map $names ^names 'choose member? print ^names 'token member? print ^names 'raise member? print ^names car print

;> ()
;> ()
;> ()
;> eq
;: up to level 1
