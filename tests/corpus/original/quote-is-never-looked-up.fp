(5 $quote quote a print ^quote print)

;> a
;> 5
