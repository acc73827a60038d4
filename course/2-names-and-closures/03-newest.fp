; The newest binding of a name counts, and case matters.
(1 $a 2 $a 3 $A  a print)
;> 2
