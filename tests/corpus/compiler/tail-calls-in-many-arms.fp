; Each arm of a flat choice ends in a tail call, so the loop takes no space.
($count $n $a
  ^n 0 eq             ^a
  (^n 3 bit-and 0 eq) (^a 1 + ^n 1 - count) elif
  (^n 3 bit-and 1 eq) (^a 2 + ^n 1 - count) elif
                      (^a ^n 1 - count) ifelse
) rec $count
0 200 count print
;> 150
