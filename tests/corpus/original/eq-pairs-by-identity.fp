('(1) '(1) eq print '(1) $p ^p ^p eq print ^p cdr 1 cons ^p eq print)

;> ()
;> t
;> ()
