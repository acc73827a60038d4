; Forsp has no assignment, but with pointers a program can make its own.

; ( pair value -- ) stores the address of `value` in the pair's second field.
($value ptr-from-obj! 16 + ^value ptr-from-obj! ptr-write!) $set-cdr!

; ( -- counter ) gives a word that counts its calls, by writing to the binding of `count`.
( 0 $count  env 'count assoc $binding
  (^binding count 1 + set-cdr!  count)
) $new-counter

new-counter $apples  new-counter $pears
apples print  apples print  pears print  apples print
