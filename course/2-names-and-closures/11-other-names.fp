; `pop` and `push` are values. Under any name, they act on the bindings of their caller.
(^pop $let  ^push $get  1 'a let  'a get print  (2 'a let  'a get) $f  f print  a print)
;> 1
;> 2
;> 1
