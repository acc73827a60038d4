; Tests run in order and only until one holds, whether they are inlined, calls, or choices themselves.
($same? $b $a ^a 0 eq (^b 0 eq) or (^a ^b eq) (^a 1 - ^b 1 - same?) ifelse) rec $same?
($n
  ^n 0 eq                 'zero
  ('? write ^n 1 eq)      (^n 10 *) elif
  (^n 2 same?)            ^n elif
  (^n 6 <)                (^n 3 eq 'three (^n 4 eq) ('four) elif ('five) ifelse) elif
  (^n 6 eq 't (^n 7 eq) 't elif '() ifelse) (1 2 +) elif
  (^n 9 eq)               ('(no nines) fail) elif
                          (^n 1 list) ifelse
  print
) $name
0 9 ^name for

; Arms of different depth, above a value that was there before.
($n 'below ^n 0 eq () (^n 1 same?) (1) elif (1 2) ifelse stack print) $depths
0 depths drop  1 depths drop drop  2 depths
;> zero
;> ?10
;> ?2
;> ?three
;> ?four
;> ?five
;> ?3
;> ?3
;> ?(8)
;> (below)
;> (1 below)
;> (2 1 below)
