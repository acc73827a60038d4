^+ car

;! expected a pair, found the closure `(quote b pop quote a pop quote a push quote b push (quote a …`
