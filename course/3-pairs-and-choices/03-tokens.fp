; A dot is an atom like any other, so no text reads as a dotted pair. Nor does a space beyond ASCII,
; here U+00A0, part two atoms.
(
  '(1 . 2) cdr car print
  '(a b) cdr print
)
;> .
;> ()
