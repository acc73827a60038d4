; `$a` binds a name, and `^a` pushes its value.
(1 $a ^a print)
;> 1
