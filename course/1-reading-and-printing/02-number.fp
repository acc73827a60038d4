; A number pushes itself, and `print` writes it.
(42 print)
;> 42
