;;; Searching an environment
;
; From here on Forsp runs Forsp. This folder needs the whole prelude, and builds toward `eval` and
; `compute` in `6-core.fp`; to see the goal first, read that now.
;
; An environment is a list of `(name . value)`, newest first. Atoms have no order, so finding a name
; means walking the list, and that is half of all that an evaluator does. In a tower of evaluators
; each step here is paid for again on every level. So the hottest words of this folder pick between
; two closures with a bare `else then flag cswap $_`, and this one comes first, where the names that
; it uses are themselves quickest to find.

; ( missing env name -- value ) runs `missing` if `env`, which is not empty, has no such name.
($name
  ($walk $env
    ^env cdr ^walk
    ^walk ($_ $_ $missing missing) ^env cdr '() eq cswap $_
    ($_ $_ $_ ^env car cdr) ^env car car ^name eq cswap $_ $go go
  ) $walk
  ^walk walk
) $search
