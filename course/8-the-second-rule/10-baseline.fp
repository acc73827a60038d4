; Each of 10,000 rounds makes 100 tail calls through the handler and returns from them. The memory
; that this takes is the baseline for the next program.
(
  $token
  ($next (^next $copy ^copy nothing)) $link    ; `copy` makes a body that waits hold more memory
  ($env $stack $word $next  next) $handler    ; runs the closure beneath its operands
  '() ^handler cons 'handler cons ^token cons print
  (cswap $_ $chosen chosen) $choose        ; ( else then flag -- ... )
  ($f (f f f f f f f f f f)) $ten-times    ; ( closure -- closure )
  (0 cons) ten-times ten-times ten-times ten-times $lengthen
  '() lengthen $list
  ^link ten-times ten-times $prolong    ; ( closure -- closure ) puts 100 calls before it
  () prolong $next
  ($loop $list (^list cdr next ^loop loop) ('done) ^list '() eq choose) $loop
  ^list ^loop loop print
)
;> done
