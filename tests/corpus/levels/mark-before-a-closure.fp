base-env 'dup assoc cdr car $mark  (1) ^mark cons print
;> ((stand-in) . CLOSURE<(1)>)
;: up to level 1
