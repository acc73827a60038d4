;;; Bits
;
; The seed can compare two numbers and nothing more. But `push` takes a number apart, into its
; lowest bit and the number that the other bits make, and puts such a pair together again:
;
;      6  ⇄  (() . 3)       3  ⇄  (t . 1)       1  ⇄  (t . 0)
;      0  ⇄  (() . 0)      -1  ⇄  (t . -1)
;
; All arithmetic follows from that, a bit at a time. Halving any number ends at 0 or at -1, which
; halve to themselves, so a loop over a small number is a short loop.
;
; These are the hottest words in the system. They call themselves by handing themselves over
; (`^loop loop`) instead of through `rec`, and they pick between two values with a bare
; `else then flag cswap $_`. Needs the control words and errors.

; ( else then flag -- ... ) is `if` for a flag that needs no forcing.
(cswap $_ $chosen chosen) $choose

; ( value -- number ) lets only a number pass.
($value (^value 'number expected) ^value ^value tag 2 eq choose) $number

; ( operation -- word ) makes a word that runs `operation` on two numbers and on nothing else.
($operation
  ($b $a  ^a ^b
    (^a number ^b number) ^operation  '() ^a tag 2 eq ^b tag 2 eq cswap $_  cswap $_ $chosen chosen)
) $numeric

(push cdr) $halve
('() cons push) $double
(push car) $odd?

; ( n -- n ) drops four bits at once, for loops that care only about the top of a number.
(push cdr push cdr push cdr push cdr) $shorten

; ( n -- flag ). Only 0 and -1 are their own halves, and there nothing is left but the sign.
($loop shorten $n
  (^n ^loop loop) (^n -1 eq) ^n push cdr ^n eq choose
) $loop
(^loop loop) $negative?

; ( n -- n ) counts by one: flips bits up to the first that can take the change, two on average.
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
