; A closure prints with its body, and a primitive with its name.
(
  ($x ^x) $f  ^f print
  () print
  ^print print
  ^pop $let  ^let print
)
;> CLOSURE<(quote x pop quote x push)>
;> CLOSURE<()>
;> PRIM<print>
;> PRIM<pop>
