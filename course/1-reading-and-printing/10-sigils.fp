; `'` reads as `quote`, `^x` as `quote x push` and `$x` as `quote x pop`. Each ends a token.
(
  'a print
  '('b ^c$d) print
  '(a'b^c) print
  '(a ') print
)
;> a
;> (quote b quote c push quote d pop)
;> (a quote b quote c push)
;> (a quote)
