('(a'b c$d e^f(g)h) print)

;> (a quote b c quote d pop e quote f push (g) h)
