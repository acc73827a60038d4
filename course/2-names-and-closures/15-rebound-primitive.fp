; The other primitives are ordinary bindings too. `quote` is not a binding.
(1 $read  read print  2 $quote  quote a print)
;> 1
;> a
