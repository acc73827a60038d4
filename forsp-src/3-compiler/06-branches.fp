;;; Branches
;
; Forsp has no `if`, only a `cswap` followed by a call. So calling a choice is what makes a branch.
; Each arm is compiled from the same stack, and leaves an outcome: `(statements . held)`, where
; `held` is its stack as the compiler holds it. The code after the branch needs one stack, so the two
; are joined. For `7 flag (1) (2) ifelse`:
;
;     then holds   7 1        v5 = NUMBER(1)
;     else holds   7 2        v5 = NUMBER(2)
;     joined       7 v5
;
; `branch`, at the end, is the way in. All before it serves `join`.

; ( outcome fn -- outcome ) compiles more of an arm.
($fn $outcome
  ^outcome car set-code  ^outcome cdr set-held  fn
  the-held $held  the-code $code  ^held ^code cons
) $go-on

; ( outcome -- flag ) holds for an arm that makes a call, and so will be cut into blocks.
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
; differ in depth, both put theirs into memory. Arms that stay in one block assign to variables that
; `before` declares. Arms that call declare their own, and will pass them to the block that follows.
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

; ( outcome -- flag ) holds for an arm that ends the program.
(car (car 'stop eq) any?) $stops?

; ( flag then else kind -- ) for two lists of statements.
($kind $else $then $flag ^else ^then cons ^flag operand-term ^kind emit) $emit-branch

; ( outcome -- ) goes on from where an arm has got to.
($outcome the-code $code  ^outcome car ^code append set-code  ^outcome cdr set-held) $follow

; ( flag then else last? -- ) compiles both arms, which are words. They never meet again if the
; branch comes last in its function, or if one of them is an error.
($last? $else $then $flag
  the-held $held  the-code $code
  ^held '() cons ^then go-on $then
  ^held '() cons ^else go-on $else
  ^code set-code
  ^last?       (^flag ^then car ^else car 'fork emit-branch) (
  ^then stops? (^flag ^then car '() 'branch emit-branch  ^else follow) (
  ^else stops? (^flag '() ^else car 'branch emit-branch  ^then follow) (
    ^held ^code cons ^then ^else join $else $then $before
    ^before car set-code  ^before cdr set-held
    ^flag ^then car ^else car  ^then calls? (^else calls?) or 'fork 'branch ifelse  emit-branch
  ) ifelse) ifelse) ifelse
) $branch
