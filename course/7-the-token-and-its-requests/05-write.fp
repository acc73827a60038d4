; `write` writes a value as `print` does, without the newline.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  'a 'write send  '(1 (b)) 'write send  (c) 'write send  2 print
)
;> a(1 (b))CLOSURE<(c)>2
