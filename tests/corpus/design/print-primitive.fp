^cons print '() ^eq cons print

;> PRIM<cons>
;> (PRIM<eq>)
