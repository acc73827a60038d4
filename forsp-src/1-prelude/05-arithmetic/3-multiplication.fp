;;; Multiplication and division
;
; Both are the methods taught at school, in base two.

; ( sum a b -- sum+a×b ). Each round settles the lowest bit of the answer and halves `b`.
;
; Two things cut the work to a third. A run of ones in `b` costs one subtraction and one addition,
; as 0111 is 1000 - 1 (Booth's method). And after k rounds the top k bits of `a` can only reach
; past bit 63, so `trim` sheds them before the adder would go through them.
($b $a
  ($loop $trim push $b
    (^b cdr)
    ( ($sum ^a trim ^sum add  ^b cdr) (^a trim subtract  ^b cdr increment)
      ^b cdr push car choose )
    ^b car choose $rest
    (push $sum  ^sum cdr ^rest ('() cons push trim push cdr) ^loop loop  ^sum car cons push) ()
    ^rest 0 eq choose
  ) $loop
  ^b () ^loop loop
) $multiply

;; * ( a b -- product )
;; Multiplies.
;;   6 -7 *  =>  -42
($b number $a  0 ^a ^b number multiply) $*

; Long division subtracts one divisor again and again. So it reads the divisor's bits just once, and
; builds from them a subtractor: a chain of closures, each of which deals with one bit and hands
; the higher bits to the next. Every place has two, `plain` and `borrow`, for the two things that
; the place below can ask of it.
;
; A subtractor is ( r -- fits? difference ), for an `r` from 0 to below twice the divisor. If the
; divisor does not fit, the difference is of no use.

; The chain ends at the divisor's top bit, which takes away 1, or 2 with a borrow. Here `r` has two
; bits left, and the difference has one.
($r  ^r 0 eq '() eq  1 0 ^r 1 eq cswap $_) $minus-one
(push $r  ^r cdr odd?  0 1 ^r car cswap $_) $minus-two

; ( plain borrow bit -- plain borrow ) adds a lower place to the chain. With the borrow, a place
; takes away 0, 1 or 2. Only 1 changes the bit of `r`, and it borrows if that bit was clear.
($bit $borrow $plain
  (push $r  ^r cdr ^borrow ^plain ^r car cswap $_ $next next  ^r car '() eq cons push) $one
  ((push $r  ^r cdr plain ^r car cons push) ^one)
  (^one (push $r  ^r cdr borrow ^r car cons push))
  ^bit choose
) $extend

; ( a divisor -- excess subtractor ) builds the chain for a positive divisor; nothing borrows from
; its lowest place. On the way it drops from `a` one bit fewer than the divisor has, which leaves
; an `excess` with a bit for each round of long division.
($loop $divisor
  (push cdr  ^divisor push cdr ^loop loop  ^divisor push car extend) (^minus-one ^minus-two)
  ^divisor 1 eq choose
) $loop
(^loop loop $_) $prepare

; ( a divisor -- a-negative? quotient remainder ), rounding down, for a positive divisor. Divide
; half of `a`, bring its last bit down, and see whether the divisor goes once more. When the excess
; is spent, what is left of `a` is no larger than the divisor, and shows its sign.
($divisor $a
  ^a ^divisor prepare $minus $excess
  ($loop $excess $a
    ( ^a push cdr ^excess push cdr ^loop loop  ^a push car cons push $remainder
      ^remainder minus $less $fits?
      ^fits? cons push  ^remainder ^less ^fits? cswap $_ )
    (('() 0 ^a) ('t -1 ^a ^divisor add) ^excess -1 eq choose)
    ^excess push cdr ^excess eq choose
  ) $loop
  ^a ^excess ^loop loop
) $long-division

; ( a b -- quotient remainder ), rounding toward zero, for a positive `b`.
($b  ^b long-division $remainder $quotient $a-negative?
  (^quotient ^remainder) (^quotient increment ^remainder ^b subtract)
  ^a-negative? '() ^remainder 0 eq cswap $_  choose
) $by-positive

($n 0 ^n subtract) $negate

; The same for a negative `b`. The lowest number has no opposite, but it fits only into itself.
($b $a
  (^a ^b negate by-positive $remainder  negate ^remainder)
  ((0 ^a) (1 0) ^a ^b eq choose)
  ^b -9223372036854775808 eq choose
) $by-negative

; ( a b -- quotient remainder ), rounding toward zero.
($b number $a  ^b number $b
  () ('(division by zero) fail) ^b 0 eq choose
  ^a ^b  ^by-positive ^by-negative ^b negative? choose
) $divide

;; / ( a b -- quotient )
;; Divides, rounding toward zero.
;;   7 2 /  -7 2 /  =>  3 -3
;;   1 0 /  fails  division by zero
(divide $_) $/

;; % ( a b -- remainder )
;; What `/` leaves over, which has the sign of `a`.
;;   7 2 %  -7 2 %  =>  1 -1
(divide $remainder $_ ^remainder) $%
