; A dot is an atom like any other, so no text reads as a dotted pair.
('(1 . 2) cdr car print)
;> .
