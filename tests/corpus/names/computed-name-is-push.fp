; Rebinding `push` by a computed name changes what ^x does.
1 $x (('got print print) '(push) car pop ^x) force ^x print

;> got
;> x
;> 1
