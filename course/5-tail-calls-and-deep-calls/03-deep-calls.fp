; Other calls nest 100,000 deep: here one for nearly each item of a list that long.
(
  (cswap $_ $chosen chosen) $choose        ; ( else then flag -- ... )
  ($f (f f f f f f f f f f)) $ten-times    ; ( closure -- closure )
  (0 cons) ten-times ten-times ten-times ten-times ten-times $lengthen
  '() lengthen $list
  ($walk $list (^list cdr ^walk walk $result ^result) ('done) ^list '() eq choose) $walk
  ^list cdr cdr cdr cdr ^walk walk print
)
;> done
