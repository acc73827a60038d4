;;; Multiplication and division
;
; Shift-and-add multiplication and long division: the methods taught at school, in base two.

; ( sum a b -- sum+a×b ). Each round produces the lowest remaining bit of the answer, and halves `b`.
;
; Two optimisations cut the work to a third. A run of ones in `b` costs one subtraction and one
; addition, as 0111 is 1000 - 1 (Booth's algorithm). And after k rounds the top k bits of `a` could
; only affect bits beyond the 64 of the result, so `trim` drops them before each addition.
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

; Long division subtracts the same divisor again and again. So it reads the divisor's bits just once,
; and specialises a subtractor to them: a chain of closures, each of which handles one bit and passes
; the higher bits to the next. Each bit position has two closures. The position below calls `borrow`
; if it had to borrow, and `plain` if not.
;
; A subtractor has the effect `( r -- fits? difference )`, where 0 ≤ `r` < twice the divisor. If the
; divisor does not fit into `r`, the difference is meaningless.

; The chain ends at the divisor's top bit, which subtracts 1, or 2 with a borrow. At that position `r`
; has two bits left, and the difference has one.
($r  ^r 0 eq '() eq  1 0 ^r 1 eq cswap $_) $minus-one
(push $r  ^r cdr odd?  0 1 ^r car cswap $_) $minus-two

; ( plain borrow bit -- plain borrow ) adds the next lower bit position to the chain. Counting the
; borrow, a position subtracts 0, 1 or 2. Only subtracting 1 flips the bit of `r`, and that borrows if
; the bit was clear.
($bit $borrow $plain
  (push $r  ^r cdr ^borrow ^plain ^r car cswap $_ $next next  ^r car '() eq cons push) $one
  ((push $r  ^r cdr plain ^r car cons push) ^one)
  (^one (push $r  ^r cdr borrow ^r car cons push))
  ^bit choose
) $extend

; ( a divisor -- excess subtractor ) builds the chain for a positive divisor. Nothing borrows from the
; lowest position, so the subtractor is its `plain` closure. Meanwhile `a` is shifted right by one bit
; fewer than the divisor has. The result, `excess`, has one bit for each round of long division.
($loop $divisor
  (push cdr  ^divisor push cdr ^loop loop  ^divisor push car extend) (^minus-one ^minus-two)
  ^divisor 1 eq choose
) $loop
(^loop loop $_) $prepare

; ( a divisor -- a-negative? quotient remainder ), rounding down, for a positive divisor. It divides
; half of `a` by recursion, brings down the last bit of `a`, and subtracts the divisor if it fits. The
; recursion ends when `excess` is 0 or -1, according to the sign of `a`. What is left of `a` is then
; no larger than the divisor.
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

; ( a b -- quotient remainder ) for a negative `b`. The most negative number cannot be negated, but as
; a divisor it gives the quotient 0 for every `a` except itself.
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
