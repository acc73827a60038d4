; The same calls, but none returns. An unbound word that ends its body calls the handler as a tail
; call, so this needs no more memory than the baseline.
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
  ($loop ^loop loop) prolong $next
  ($loop $list (^list cdr ^loop next) ('done) ^list '() eq choose) $loop
  ^list ^loop loop print
)
;> done
