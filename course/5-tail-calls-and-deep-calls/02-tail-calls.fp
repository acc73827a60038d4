; The same calls, but the last of each round starts the next round, so none returns. Tail calls take
; no space, so this needs no more memory than the baseline.
(
  (cswap $_ $chosen chosen) $choose        ; ( else then flag -- ... )
  ($f (f f f f f f f f f f)) $ten-times    ; ( closure -- closure )
  (0 cons) ten-times ten-times ten-times ten-times $lengthen
  '() lengthen $list
  ($next (next)) ten-times ten-times $prolong    ; ( closure -- closure ) puts 100 calls before it
  ($loop ^loop loop) prolong prolong $next
  ($loop $list (^list cdr ^loop next) ('done) ^list '() eq choose) $loop
  ^list ^loop loop print
)
;> done
