; So a closure does not see the name that it is given afterwards.
(1 $f  (^f) $f  f print)
;> 1
