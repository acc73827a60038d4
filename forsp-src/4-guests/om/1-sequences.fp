;;; Om: sequences with two ends
;
; Om, by Jason Erb, is a prefix concatenative language whose only value is the operand, a program in
; braces. Its operations work at both ends of an operand, so the items are kept in a double-ended
; queue. That is a pair of lists, `(front . back)`, with `back` in reverse order. An argument named
; `end` is the atom `front` or `back`.

($items '() ^items cons) $sequence   ; ( list -- sequence )

; ( sequence -- list )
($sequence ^sequence cdr nil? (^sequence car) (^sequence car ^sequence cdr reverse append) ifelse)
$items-of

($sequence ^sequence car nil? (^sequence cdr nil?) and) $no-items?

; ( sequence end -- sequence ) reverses the sequence if `end` is `back`, so that this end is in front.
; Doing so twice restores it.
($end $sequence ^end 'front eq ^sequence (^sequence car ^sequence cdr cons) ifelse) $facing

; ( back -- back front ) moves half the items to the empty front list. Moving only half keeps the cost
; amortised constant, even when items are taken from each end in turn.
($back
  ($halve $fast $slow $kept
    ^fast pair? (^fast cdr pair?) and
      (^kept ^slow car cons  ^slow cdr  ^fast cdr cdr  halve)
      (^kept '() pour  ^slow '() pour)
    ifelse
  ) rec $halve
  '() ^back ^back halve
) $share-out

; ( sequence -- rest item ) takes the first item of a sequence that has one.
($sequence
  ^sequence cdr  ^sequence car nil? ^share-out (^sequence car) ifelse $front
  ^front cdr cons  ^front car
) $take-first

; ( sequence end -- rest item )
($end ^end facing take-first $item ^end facing ^item) $take-at

; ( sequence item -- sequence )
($item $sequence ^sequence cdr ^sequence car ^item cons cons) $put-first
($item 'back facing ^item put-first 'back facing) $put-last

; ( sequence -- sequence ) drops one item, from whichever list has one. It serves only to compare
; lengths.
($sequence  ^sequence car $front  ^sequence cdr $back
  ^front nil? (^back cdr '()) (^back ^front cdr) ifelse cons
) $shrink

; ( a b -- flag ) holds if `a` is at most as long as `b`. The time is linear in the shorter list.
($shorter? $b $a
  ^a no-items? 't  (^b no-items?) '() elif  (^a shrink ^b shrink shorter?) ifelse
) rec $shorter?

; ( a b -- sequence ) copies only the items of the shorter sequence, so that building a long one piece
; by piece takes linear time.
($b $a
  ^a ^b shorter?
    (^b cdr  ^a items-of ^b car append  cons)
    (^b items-of ^a cdr pour  ^a car  cons)
  ifelse
) $concatenate
