; `$x` calls whatever `pop` is bound to.
((print) $pop  $anything)
;> anything
