; A dot is an atom like any other, so the reader never makes a dotted pair.
('(1 . 2) cdr car print)
;> .
