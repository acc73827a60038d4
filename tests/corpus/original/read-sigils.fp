('('a $b ^c) print)

;> (quote a quote b pop quote c push)
