; A number is a whole token of decimal digits, with or without a sign.
(quote (+7 007 010 -0 -12) print)
;> (7 7 10 0 -12)
