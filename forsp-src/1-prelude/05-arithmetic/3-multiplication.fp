;;; Multiplication and division
;
; Both are the methods taught at school, in base two.

; ( sum a b trim -- sum+a×b ). Each round settles the lowest bit of the answer and halves `b`.
;
; Two things cut the work to a third. A run of ones in `b` costs one subtraction and one addition,
; as 0111 is 1000 - 1 (Booth's method). And after k rounds the top k bits of `a` can only reach
; past bit 63, so `trim` sheds them before the adder would go through them.
($loop $trim $b $a $sum
  ( ^b push cdr $rest
    (^sum ^rest)
    ( (^sum ^a trim ^sum 0 eq cswap add ^rest) (^sum ^a trim subtract ^rest increment)
      ^rest odd? choose )
    ^b odd? choose
    $rest push $sum
    ^sum cdr ^a ^rest ('() cons push trim push cdr) ^loop loop  ^sum car cons push
  ) ^sum ^b 0 eq choose
) $loop

;; * ( a b -- product )
;; Multiplies.
;;   6 -7 *  =>  -42
($b number $a  0 ^a ^b number () ^loop loop) $*

($n 0 ^n subtract) $negate

; ( a divisor -- n ) drops from `a` one bit fewer than `divisor` has. When that leaves only a sign,
; `a` is no larger than the divisor, and long division can start there.
($loop $divisor $a
  (^a halve ^divisor halve ^loop loop) ^a  ^divisor 1 eq 't ^divisor -1 eq cswap $_  choose
) $loop
(^loop loop) $excess

; ( a divisor -- quotient remainder ), rounding down, for a divisor from 1 to 2^63. Divide half of
; `a`, bring its last bit down, and see whether the divisor goes once more.
($divisor $a
  ($loop $excess $a
    ( ^a halve ^excess halve ^loop loop  ^a odd? cons push $remainder
      ^remainder ^divisor subtract $less
      ('t cons push ^less) (double ^remainder) ^less negative? choose )
    ((0 ^a) (-1 ^a ^divisor add) ^excess -1 eq choose)
    ^excess spent? choose
  ) $loop
  ^a ^a ^divisor excess ^loop loop
) $long-division

; ( a b -- quotient remainder ), rounding toward zero.
($b number $a  ^b number $b
  () ('(division by zero) fail) ^b 0 eq choose
  ^b negative? $flip?
  ^b (^b negate) ^flip? choose $divisor
  ^a ^divisor long-division $remainder
  (^remainder) (increment ^remainder ^divisor subtract)
  (^a negative?) '() ^remainder 0 eq choose  choose $remainder
  () ^negate ^flip? choose  ^remainder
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
