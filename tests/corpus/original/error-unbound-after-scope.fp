((1 $inner) $f f inner)

;! `inner` is not bound
