; `intern` takes any characters, or none.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ('intern send read) $intern
  '(40 32 59 10 128512) intern print
  '() intern $empty  ^empty 'write send  ^empty tag print
  '(32) intern '(32) intern eq print
  '(97 0 98) intern 'spelling send read print
)
;> ( ;
;> 😀
;> 1
;> t
;> (97 0 98)
