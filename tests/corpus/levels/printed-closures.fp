(1 (2) $x) print () print ^dup print ^/ print '() (a) cons ^car cons print (b) 1 cons print

;> CLOSURE<(1 (2) quote x pop)>
;> CLOSURE<()>
;> CLOSURE<(quote a pop quote a push quote a push)>
;> CLOSURE<(divide quote _ pop)>
;> (PRIM<car> CLOSURE<(a)>)
;> (1 . CLOSURE<(b)>)
