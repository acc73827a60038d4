('(''a '^b) print quote quote print)

;> (quote quote a quote quote b push)
;> quote
