; The compiler knows no control word by name, so these definitions go the same way as `elif`.
($then $test $chosen $flag ^flag ('t ^chosen) (test ^then) ifelse) $or-if
($then $test $chosen $flag ^flag not (test ^then) (^flag ^chosen) ifelse) $failing-that
($n ^n 0 eq ('a) (^n 1 eq) ('b) or-if (^n 2 eq) ('c) failing-that ('d) ifelse) $letter
0 4 range ^letter map print

; A closure that a branch leaves is called, named, compared and printed.
(1 +) $next
($n ^n 0 eq (^next) (^n 1 eq) ((^n *)) elif (^tag) ifelse) $pick
0 3 ($n
  10 ^n pick force print
  ^n pick $fn  10 fn fn print
  ^n pick dup eq  ^n pick ^n pick eq  ^n pick ^next eq  3 list print
  ^n pick print
) for
;> (a b c d)
;> 11
;> 12
;> (t t t)
;> CLOSURE<(1 +)>
;> 10
;> 10
;> (t () ())
;> CLOSURE<(quote n push *)>
;> 2
;> 2
;> (t t ())
;> PRIM<tag>
