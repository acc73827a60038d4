;;; Om: sequences with two ends
;
; Om, by Jason Erb, is a prefix concatenative language whose only value is the operand, a program in
; braces. Its operations work at both ends of an operand, so the items are kept as two lists that
; meet in the middle, `(front . back)`, with `back` last item first. An end is `front` or `back`.

($items '() ^items cons) $sequence   ; ( list -- sequence )

; ( sequence -- list )
($sequence ^sequence cdr nil? (^sequence car) (^sequence car ^sequence cdr reverse append) ifelse)
$items-of

($sequence ^sequence car nil? (^sequence cdr nil?) and) $no-items?

; ( sequence end -- sequence ) brings that end to the front. Doing so twice changes nothing.
($end $sequence ^end 'front eq ^sequence (^sequence car ^sequence cdr cons) ifelse) $facing

; ( back -- back front ) turns half the items round, so that taking from each end in turn is linear.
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

; ( sequence -- sequence ) has one item fewer, whichever is nearest to hand.
($sequence  ^sequence car $front  ^sequence cdr $back
  ^front nil? (^back cdr '()) (^back ^front cdr) ifelse cons
) $shrink

; ( a b -- flag ) takes as long as the shorter has items.
($shorter? $b $a
  ^a no-items? 't  (^b no-items?) '() elif  (^a shrink ^b shrink shorter?) ifelse
) rec $shorter?

; ( a b -- sequence ) moves the items of the shorter, so that growing by steps takes linear time.
($b $a
  ^a ^b shorter?
    (^b cdr  ^a items-of ^b car append  cons)
    (^b items-of ^a cdr pour  ^a car  cons)
  ifelse
) $concatenate
