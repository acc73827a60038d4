; Lists nest, and print with one space between their items.
(quote (a(b   -7)( )c) print)
;> (a (b -7) () c)
