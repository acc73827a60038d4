; A pair or a closure equals only itself. A quoted list is the same each time that its body runs.
(
  '(1) '(1) eq print
  '(1) $p  ^p ^p eq print
  () () eq print
  (1) $f  ^f ^f eq print
  ('(1)) $f  f f eq print
  ^p 0 cons cdr ^p eq print
)
;> ()
;> t
;> ()
;> t
;> t
;> t
