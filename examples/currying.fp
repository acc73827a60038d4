; Closures capture their environment, so partial application takes one line.

($fn $value (^value fn)) $partial
($g $f (f g))            $then

10 (+) partial $add-ten
2 (*) partial  $double

^add-ten ^double then $both
1 both print

; A curried word takes one argument and leaves the word that takes the next.
($fn ($a ($b ^a ^b fn))) $curry
^- curry $subtract-from
'(1 2 3) 100 subtract-from map print
