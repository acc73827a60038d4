;;; Bit operations and shifts
;
; Since `push` already gives a number's bits, these are the simplest of the arithmetic words.

; ( rule -- word ) makes a word that combines two numbers, given a `rule` for two bits.
($rule
  ($loop $b $a
    ^a push cdr $half-a  ^b push cdr $half-b
    ^a odd? ^b odd? rule $bit
    (^half-a ^half-b ^loop loop ^bit cons push) (0 -1 ^bit cswap $_)
    '() ^half-a ^a eq ^half-b ^b eq cswap $_  choose
  ) $loop
  ($b number ^b number ^loop loop)
) $bitwise

;; nand ( a b -- bits )
;; Sets each bit that is not set in both numbers.
;;   12 10 nand  =>  -9
($b $a 't ^a '() eq ^b cswap $_) bitwise $nand

;; bit-and ( a b -- bits )
;; Sets each bit that is set in both numbers.
;;   12 10 bit-and  =>  8
($b $a '() ^a ^b cswap $_) bitwise $bit-and

;; bit-or ( a b -- bits )
;; Sets each bit that is set in either number.
;;   12 10 bit-or  =>  14
($b 't ^b cswap $_) bitwise $bit-or

;; bit-xor ( a b -- bits )
;; Sets each bit that is set in just one of the numbers.
;;   12 10 bit-xor  =>  6
(eq '() eq) bitwise $bit-xor

;; bit-not ( a -- bits )
;; Flips every bit.
;;   12 bit-not  =>  -13
(-1 bit-xor) $bit-not

; ( n step count -- n ) applies `step` to `n`, `count` times. It works like exponentiation by
; squaring: for each bit of the count, `step` is composed with itself.
($loop $count $step
  (() ^step ^count odd? choose  (step step) ^count halve ^loop loop) () ^count 0 eq choose
) $loop

; ( step -- word ) makes a shift from a `step` that shifts by one bit. A count over 64 is treated as
; 64, since by then every bit is gone.
($step
  ($count number ^step ^count number $count
    (64 ('(a shift count cannot be negative) fail) ^count negative? choose)
    ^count
    ^count push cdr push cdr push cdr push cdr push cdr push cdr 0 eq choose
    ^loop loop)
) $shift

;; << ( n count -- n )
;; Shifts left. A negative count is an error.
;;   3 2 <<  1 64 <<  =>  12 0
^double shift $<<

;; >> ( n count -- n )
;; Shifts right, keeping the sign. A negative count is an error.
;;   -9 1 >>  -5 200 >>  =>  -5 -1
^halve shift $>>
