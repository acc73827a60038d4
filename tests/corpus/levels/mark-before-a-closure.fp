; A mark in front of a closure is an ordinary pair, also where that closure is a stand-in. Showing the
; pair shows the mark, whose spelling is each seed's own. So an error shows it, not `print`: our engines
; must agree on the message, and another seed only on the status.
base-env 'dup assoc cdr car $mark  (1) ^mark cons $pair
^pair cdr print  ^pair 1 +
;> CLOSURE<(1)>
;! expected a number, found the list `((stand-in) . CLOSURE<(1)>)`
;: up to level 1
