;;; Mathematics
;
; More words for whole numbers. Like the arithmetic that they are made of, they wrap at 64 bits and
; fail on anything but numbers.

;; abs ( n -- size )
;; The number without its sign. The most negative number cannot be negated, and stays as it is.
;;   -5 abs  5 abs  =>  5 5
;;   -9223372036854775808 abs  =>  -9223372036854775808
($n  ^n 0 < (0 ^n -) ^n ifelse) $abs

;; sign ( n -- sign )
;; Gives -1 for a negative number, 0 for zero and 1 for a positive number.
;;   -5 sign  0 sign  5 sign  =>  -1 0 1
($n  ^n 0 < -1  (^n 0 eq) 0 elif  1 ifelse) $sign

;; min ( a b -- least )
;; The lesser of two numbers.
;;   3 -4 min  =>  -4
($b $a  ^a ^b < ^a ^b ifelse) $min

;; max ( a b -- greatest )
;; The greater of two numbers.
;;   3 -4 max  =>  3
($b $a  ^a ^b < ^b ^a ifelse) $max

;; odd? ( n -- flag )
;; Is the number odd?
;;   -3 odd?  4 odd?  =>  t ()
;;   'a odd?  fails  expected a number
(0 + push car) $odd?   ; `0 +` fails on anything but a number, and `push car` is the lowest bit.

;; even? ( n -- flag )
;; Is the number even?
;;   0 even?  7 even?  =>  t ()
(odd? not) $even?

;; mod ( a b -- remainder )
;; What is left when the quotient is rounded down. It has the sign of `b`, where `%` has that of `a`.
;;   -1 12 mod  13 12 mod  1 -12 mod  =>  11 1 -11
($b  ^b % $rest
  ^rest 0 eq (^rest sign ^b sign eq) or ^rest (^rest ^b +) ifelse
) $mod

;; gcd ( a b -- divisor )
;; The greatest common divisor, by Euclid's method.
;;   12 -18 gcd  0 0 gcd  -9223372036854775808 6 gcd  =>  6 0 2
($gcd $b $a  ^b 0 eq (^a abs) (^b ^a ^b % gcd) ifelse) rec $gcd

;; lcm ( a b -- multiple )
;; The least common multiple.
;;   4 -6 lcm  0 0 lcm  =>  12 0
($b $a  ^a ^b gcd $divisor
  ^divisor 0 eq 0 (^a ^divisor / ^b * abs) ifelse
) $lcm

;; power ( base exponent -- n )
;; Multiplies `base` by itself, by repeated squaring.
;;   2 10 power  -3 3 power  0 0 power  =>  1024 -27 1
;;   2 -1 power  fails  an exponent cannot be negative
($power $exponent $base
  ^exponent 0 < ('(an exponent cannot be negative) fail) when
  ^exponent 0 eq 1 (^base ^exponent 1 >> power dup *) ifelse
  ^exponent odd? (^base *) when
) rec $power
($exponent 0 + ^exponent power) $power   ; `0 +` checks that the base is a number, even for exponent 0.

;; sqrt ( n -- root )
;; The square root, rounded down.
;;   15 sqrt  16 sqrt  9223372036854775807 sqrt  =>  3 4 3037000499
;;   -1 sqrt  fails  a negative number has no square root
($sqrt $n
  ^n 0 < ('(a negative number has no square root) fail) when
  ^n 0 eq 0 (
    ^n 2 >> sqrt 2 * $low   ; Twice the root of n/4 is the answer, or one less than the answer.
    ^low 1 + $high
    ^high ^high * ^n > ^low ^high ifelse
  ) ifelse
) rec $sqrt
