; The newest handler counts, also for the words of a closure that is older.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($env $stack $word  1 print) 'handler send
  (nothing) $f  f
  ($env $stack $word  2 print) 'handler send  f
)
;> 1
;> 2
