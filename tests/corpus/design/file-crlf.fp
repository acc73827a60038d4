(
  1 $x ; one
  ^x print
)

;> 1
