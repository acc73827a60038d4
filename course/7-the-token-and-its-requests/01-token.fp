; A program that begins with `$token` is given the token, which is an atom.
($token  ^token tag print  ^token 'token eq print)
;> 1
;> ()
