('() (1 'a) cons 2 cons print (b) 'a cons print)

;> (2 CLOSURE<(1 quote a)>)
;> (a . CLOSURE<(b)>)
