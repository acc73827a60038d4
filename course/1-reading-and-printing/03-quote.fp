; `quote` pushes the next form without running it.
(quote apple print  quote () print  quote quote print)
;> apple
;> ()
;> quote
