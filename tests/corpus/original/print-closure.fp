(($x ^x ^x *) print () print)

;> CLOSURE<(quote x pop quote x push quote x push *)>
;> CLOSURE<()>
