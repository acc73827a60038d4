1 $x (^x print) $show 2 $x show ^x print

;> 1
;> 2
