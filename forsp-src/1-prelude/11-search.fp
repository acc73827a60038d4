;;; Searching an environment
;
; An environment is a list of `(name . value)`, newest first. Atoms have no order, so finding a name
; means walking the list, and that is most of what an evaluator does. So this one word is tuned, and
; in a tower each level borrows it from the one below, as it does arithmetic.

;; find-binding ( env name -- binding ) internal
;; The newest `(name . value)` of that name, or `()`. It gives what `assoc` gives, in half the steps.
;;   '((a 1) (b 2) (b 3)) $e  ^e 'b find-binding  ^e 'z find-binding  =>  (b 2) ()
($name $env
  ; Two closures lie on the stack, `stop` beneath `walk`, and each round calls the upper one. They
  ; change places if the name is found, or else if no link follows: then both `eq`'s operands are `()`.
  ; Here `else then flag cswap $_` picks one of two values, in fewer steps than `ifelse`.
  ($link $_ $_  '() ^link car  ^link car car ^name eq  cswap $_)
  (cdr $link  ^link car car ^name eq $found?
    ^found? cswap  ^link cdr ^found? eq cswap
    $next  ^next ^link next)
  $walk ^walk  ^env '() cons
  ^walk ($_ $_ $_ '())  ^env '() eq  cswap $_ $start start
) $find-binding
