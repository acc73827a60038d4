; An unbound word in the handler calls the handler again.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  (cswap $_ $chosen chosen) $choose    ; ( else then flag -- ... )
  ($env $stack $word  () (inner) ^word 'outer eq choose  ^word print) 'handler send
  outer
)
;> inner
;> outer
