env $before env cdr ^before eq print

;> t
