; The other primitives are ordinary bindings too, and `quote` is none.
(1 $read  read print  2 $quote  quote a print)
;> 1
;> a
