; `tag` needs a value.
(1 print  tag  3 print)
;> 1
;!
