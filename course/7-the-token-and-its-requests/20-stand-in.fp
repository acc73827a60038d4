; `(mark shown . rest)` prints as the closure whose body is `shown`, and is still a pair. Every mark
; counts, not only the newest.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  'new-mark ask $mark
  'x '(1 2) cons ^mark cons print
  'x '() cons ^mark cons print
  'x '(3) cons 'new-mark ask cons print
  'x '(4) cons ^mark cons 'write send  5 print
  'x '(6) cons ^mark cons tag print
)
;> CLOSURE<(1 2)>
;> CLOSURE<()>
;> CLOSURE<(3)>
;> CLOSURE<(4)>5
;> 3
