; No other program is given the token, so this one finds the stack empty.
($tokens  1 print)
;!
