; `force` is the body that calls the primitive, so the binding is its own, and ends with it.
1 $y 2 'y ^pop force ^y print 'x ^push force print

;> 1
;> PRIM<push>
