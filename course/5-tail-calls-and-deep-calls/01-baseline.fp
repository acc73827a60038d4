; Each of 10,000 rounds makes 200 tail calls and returns from them. The memory that this takes is
; the baseline for the next program.
(
  (cswap $_ $chosen chosen) $choose        ; ( else then flag -- ... )
  ($f (f f f f f f f f f f)) $ten-times    ; ( closure -- closure )
  (0 cons) ten-times ten-times ten-times ten-times $lengthen
  '() lengthen $list
  ($next (next)) ten-times ten-times $prolong    ; ( closure -- closure ) puts 100 calls before it
  () prolong prolong $next
  ($loop $list (^list cdr next ^loop loop) ('done) ^list '() eq choose) $loop
  ^list ^loop loop print
)
;> done
