;;; Bits
;
; The seed can only test two numbers for equality. But `push` takes a number apart, into its lowest
; bit and the number that the other bits make, and puts such a pair together again:
;
;      6  ⇄  (() . 3)       3  ⇄  (t . 1)       1  ⇄  (t . 0)
;      0  ⇄  (() . 0)      -1  ⇄  (t . -1)
;
; All arithmetic is built on that, a bit at a time, in 64-bit two's complement. Repeated halving takes
; any number to 0 or to -1, each of which is its own half. Loops stop there, so they are short for
; small numbers.
;
; These are the hottest words in the system, so they use two idioms that save steps. They recurse by
; self-application, `^loop loop`, instead of through `rec`. And they select one of two values with
; `else then flag cswap $_`, instead of `ifelse`. Needs the control words and errors.

'#borrowed cswap   ; Does nothing. It tells an evaluator to take these words from the level below.

; ( else then flag -- ... ) is `if` for a flag that needs no forcing.
(cswap $_ $chosen chosen) $choose

; ( value -- number ) fails unless the value is a number.
($value (^value 'number expected) ^value ^value tag 2 eq choose) $number

; ( operation -- word ) wraps `operation` in a check that both operands are numbers.
($operation
  ($b $a  ^a ^b
    (^a number ^b number) ^operation  '() ^a tag 2 eq ^b tag 2 eq cswap $_  cswap $_ $chosen chosen)
) $numeric

(push cdr) $halve
('() cons push) $double
(push car) $odd?

; ( n -- n ) shifts right by four bits, for loops that care only about the top of a number.
(push cdr push cdr push cdr push cdr) $shorten

; ( n -- flag ) shifts right until only the sign is left: 0, or -1 for a negative number.
($loop shorten $n
  (^n ^loop loop) (^n -1 eq) ^n push cdr ^n eq choose
) $loop
(^loop loop) $negative?

; ( wrapped last up? -- word ) makes a word `( n -- n )` that adds or subtracts one. It flips bits
; from the lowest until the carry or borrow is absorbed, which takes two flips on average. A carry
; would run through `last` for ever, so there the answer is given as `wrapped`.
($up? $last $wrapped
  ($loop $n  ^n push $bits
    (^bits cdr ^up? cons push)
    ((^bits cdr ^loop loop ^up? '() eq cons push) ^wrapped ^n ^last eq choose)
    ^bits car ^up? eq choose
  ) $loop
  (^loop loop)
) $counter
0 -1 't counter $increment
-1 0 '() counter $decrement
