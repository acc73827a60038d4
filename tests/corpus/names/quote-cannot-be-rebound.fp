5 $quote 'a print ^quote print

;> a
;> 5
