;;; Searching an environment
;
; An environment is an association list of `(name . value)`, newest first. Atoms have no order, so
; finding a name takes a linear search, and an evaluator spends most of its time on that. So this one
; word is tuned for speed. In a tower of evaluators, each level borrows it from the level below
; instead of interpreting it, as it does with arithmetic.

'#borrowed cswap   ; Does nothing. It tells an evaluator to take this word from the level below.

;; find-binding ( env name -- binding ) internal
;; The newest `(name . value)` of that name, or `()`. It gives what `assoc` gives, in half the steps.
;;   '((a 1) (b 2) (b 3)) $e  ^e 'b find-binding  ^e 'z find-binding  =>  (b 2) ()
($name $env
  ; The two closures below are `stop` and `walk`. They stay on the stack, and each round calls the
  ; upper one, at first `walk`. The first `cswap` in `walk` brings `stop` up if the name is found. The
  ; second does so if it is not found and the list ends, for only then are both operands of its `eq`
  ; the same, `()`.
  ;
  ; The idiom `else then flag cswap $_` selects one of two values, in fewer steps than `ifelse`.
  ($link $_ $_  '() ^link car  ^link car car ^name eq  cswap $_)
  (cdr $link  ^link car car ^name eq $found?
    ^found? cswap  ^link cdr ^found? eq cswap
    $next  ^next ^link next)
  $walk ^walk  ^env '() cons
  ^walk ($_ $_ $_ '())  ^env '() eq  cswap $_ $start start
) $find-binding
