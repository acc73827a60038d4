; `()` is a closure that does nothing.
(() $f  1 f print)
;> 1
