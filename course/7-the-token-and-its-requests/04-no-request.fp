; A list that begins with an ordinary atom is no request.
(1 $token  '(token write a) print)
;> (token write a)
