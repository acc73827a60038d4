(base-env 'dup assoc cdr cdr car) $body  body body eq print
;> ()
;: up to level 1
