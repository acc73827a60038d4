; `cons` finds the new first item on top. A last cdr other than `()` prints after a dot.
(
  '(2) 1 cons print
  2 1 cons print
  3 2 cons 1 cons print
  (2) ^car cons print
)
;> (1 2)
;> (1 . 2)
;> (1 2 . 3)
;> (PRIM<car> . CLOSURE<(2)>)
