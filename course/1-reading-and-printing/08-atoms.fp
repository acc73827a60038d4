; Any other token is an atom, which prints as it was written.
(quote (- + 2dup 1+ --1 +-1 0x10 1e3 1.50 1_000 a.b . "c #t [d] e,f Apple apple nil λ 😀) print)
;> (- + 2dup 1+ --1 +-1 0x10 1e3 1.50 1_000 a.b . "c #t [d] e,f Apple apple nil λ 😀)
