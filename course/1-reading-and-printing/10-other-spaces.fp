; Only ASCII blanks end a token. Between these letters stand U+00A0 and U+2003.
(quote (a b c) print)
;> (a b c)
