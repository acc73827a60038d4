;;; Addition and comparison
;
; A ripple-carry adder, as in hardware. It stops early, once halving has reduced `b` to 0 or -1. Then
; the rest of `a` needs at most an increment or a decrement, which `settle` applies.

; ( a b carry -- sum ). If the lowest bits of `a` and `b` are equal, that bit is the next carry.
; Otherwise the carry is passed on unchanged.
($_ $carry $b
  () ^decrement ^increment ^carry cswap $_  ^b 0 eq ^carry eq choose
) $settle
($loop $carry push $b push $a
  ^a car ^b car eq $same
  ^a cdr  ^b cdr $rest ^rest  ^carry ^b car ^same cswap $_
  ^loop ^settle ^rest push cdr ^rest eq cswap $_ $next ^next next
  ^same ^carry eq cons push
) $loop
('() ^loop loop) $add

; ( a b borrow -- difference ). If the lowest bits of `a` and `b` differ, the bit of `b` is the next
; borrow. Otherwise the borrow is passed on unchanged.
($_ $borrow $b
  () ^increment ^decrement ^borrow cswap $_  ^b 0 eq ^borrow eq choose
) $settle
($loop $borrow push $b push $a
  ^a car ^b car eq $same
  ^a cdr  ^b cdr $rest ^rest  ^b car ^borrow ^same cswap $_
  ^loop ^settle ^rest push cdr ^rest eq cswap $_ $next ^next next
  ^same ^borrow eq cons push
) $loop
('() ^loop loop) $subtract

;; + ( a b -- sum )
;; Adds. Like all arithmetic it wraps at 64 bits, and fails on anything but numbers.
;;   3 2 +  =>  5
;;   9223372036854775807 1 +  =>  -9223372036854775808
;;   'a 1 +  fails  expected a number
^add numeric $+

;; - ( a b -- difference )
;; Subtracts `b` from `a`.
;;   3 5 -  =>  -2
^subtract numeric $-

; ( a b -- flag ) is `a < b` for unequal numbers of the same sign. The highest bit in which they
; differ decides, so both are halved until one more halving would make them equal.
($loop push $b push $a
  (^a cdr ^b cdr ^loop loop) (^b car) ^a cdr ^b cdr eq choose
) $loop
(^loop loop) $by-bits

; ( a b -- flag ) is `a < b` for any unequal numbers. It approaches the highest differing bit four
; places at a time. If `b` becomes 0 or -1 on the way, then `a` is less exactly if it is negative.
($loop $b $a
  ^a shorten $high-a  ^b shorten $high-b
  (^high-a ^high-b ^loop loop) (^a negative?) ^high-b ^b eq cswap $_
  (^a ^b by-bits) ^high-a ^high-b eq choose
) $loop
($b $a  (^a ^b ^loop loop) '() ^a ^b eq choose) $less?

;; < ( a b -- flag )
;; Is `a` less than `b`?
;;   1 2 <  2 2 <  -1 -2 <  =>  t () ()
($b number $a  ^b number $b  ^a ^b less?) $<

;; > ( a b -- flag )
;; Is `a` greater than `b`?
;;   2 1 >  =>  t
($b number $a  ^b number ^a less?) $>

;; <= ( a b -- flag )
;; Is `a` at most `b`?
;;   2 2 <=  3 2 <=  =>  t ()
(> '() eq) $<=

;; >= ( a b -- flag )
;; Is `a` at least `b`?
;;   2 2 >=  1 2 >=  =>  t ()
(< '() eq) $>=
