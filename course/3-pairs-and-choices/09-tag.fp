; `tag` gives the kind of a value.
('() tag print  'a tag print  7 tag print  '(1) tag print  () tag print  ^car tag print)
;> 0
;> 1
;> 2
;> 3
;> 4
;> 5
