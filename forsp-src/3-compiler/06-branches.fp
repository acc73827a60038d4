;;; Branches
;
; Forsp has no `if`, only a `cswap` followed by a call. So calling a choice is what makes a branch.
; Each arm is compiled from the same stack, and leaves an outcome: `(statements . held)`.

; ( outcome fn -- outcome ) compiles more of an arm.
($fn $outcome
  ^outcome car set-code  ^outcome cdr set-held  fn
  the-held $held  the-code $code  ^held ^code cons
) $go-on

; ( outcome -- flag )
(car (car $kind ^kind 'call eq (^kind 'fork eq) or) any?) $calls?

; ( a b -- held ) for two stacks of one length. Where they differ, a new variable holds either.
($merge $b $a
  ^a ^b eq ^a (
    ^a cdr ^b cdr merge $rest
    ^a car ^b car eq (^a car) (new-variable  ^a car data? (^b car data?) and  operand) ifelse $top
    ^rest ^top cons
  ) ifelse
) rec $merge

; ( held merged fn -- ) calls `fn ( value variable -- )` for each of those variables.
($each-merged $fn $merged $held
  ^held ^merged eq (
    ^held car ^merged car eq (^held car ^merged car operand-term fn) unless
    ^held cdr ^merged cdr ^fn each-merged
  ) unless
) rec $each-merged

; ( outcome merged kind -- outcome ) ends an arm by setting them, with statements of that kind.
($kind $merged
  (the-held ^merged ($variable term-of ^variable ^kind emit) each-merged) go-on
) $arrive

; ( before then else -- before then else ) makes both arms leave the stack of `before`. If they
; differ in depth, both put theirs into memory.
($else $then $before
  ^then cdr length ^else cdr length eq (
    ^then cdr ^else cdr merge $merged
    ^then calls? (^else calls?) or 'pure 'assign ifelse $kind
    ^before (
      ^kind 'assign eq (^then cdr ^merged ($variable $_ 'NIL ^variable 'pure emit) each-merged) when
      ^merged set-held
    ) go-on $before
    ^then ^merged ^kind arrive $then  ^else ^merged ^kind arrive $else
    ^before ^then ^else
  ) (
    ^then ^flush go-on $then  ^else ^flush go-on $else
    '() ^before car cons ^then ^else
  ) ifelse
) $join

; ( flag then else last? -- ) compiles both arms, which are words. If the branch comes last in its
; function, they never meet again.
($last? $else $then $flag
  the-held $held  the-code $code
  ^held '() cons ^then go-on $then
  ^held '() cons ^else go-on $else
  ^held ^code cons ^then ^else  ^last? ^join unless  $else $then $before
  ^before car set-code  ^before cdr set-held
  ^else car ^then car cons  ^flag operand-term
  ^last? (^then calls?) or (^else calls?) or 'fork 'branch ifelse  emit
) $branch
