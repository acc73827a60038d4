;;; Branches
;
; Forsp has no `if`, only a `cswap` followed by a call. So calling a choice is what makes a branch.
; Each arm is compiled from the same held stack, and leaves an outcome, `(statements . held)`. The code
; after the branch needs one held stack, so the two are joined: where they differ, both arms set a new
; variable, as for a phi node in SSA form. For `7 flag (1) (2) ifelse`:
;
;     then holds   7 1        v5 = NUMBER(1)
;     else holds   7 2        v5 = NUMBER(2)
;     joined       7 v5
;
; The first half of this file is `join`, and the second puts off joining where that pays. `branch`, at
; the end, is the entry point.

; ( outcome fn -- outcome ) resumes an arm, and runs `fn` to compile more of it.
($fn $outcome
  ^outcome car set-code  ^outcome cdr set-held  fn
  the-held $held  the-code $code  ^held ^code cons
) $go-on

; ( outcome -- flag ) holds for an arm that makes a call, and so will be cut into blocks.
(car (car $kind ^kind 'call eq (^kind 'fork eq) or) any?) $calls?

; ( a b -- held ) merges two held stacks of equal length, with a new variable wherever they differ.
($merge $b $a
  ^a ^b eq ^a (
    ^a cdr ^b cdr merge $rest
    ^a car ^b car eq (^a car) (new-variable  ^a car data? (^b car data?) and  operand) ifelse $top
    ^rest ^top cons
  ) ifelse
) rec $merge

; ( held merged fn -- ) calls `fn ( value variable -- )` for each variable that `merge` made.
($each-merged $fn $merged $held
  ^held ^merged eq (
    ^held car ^merged car eq (^held car ^merged car operand-term fn) unless
    ^held cdr ^merged cdr ^fn each-merged
  ) unless
) rec $each-merged

; ( outcome merged kind -- outcome ) ends an arm with statements of that kind that set those variables.
($kind $merged
  (the-held ^merged ($variable term-of ^variable ^kind emit) each-merged) go-on
) $arrive

; ( before then else -- before then else ) makes both arms leave the same held stack, which becomes that
; of `before`, the outcome of the code ahead of the branch. Stacks of different lengths are both moved
; into memory. Arms without calls assign to variables that `before` declares. Arms with calls declare
; their own variables, and pass them to the block that follows the branch.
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

; ( flag then else kind -- ) emits a branch whose arms are two lists of statements.
($kind $else $then $flag ^else ^then cons ^flag operand-term ^kind emit) $emit-branch

; ( outcome -- ) appends an arm to the current code, and continues with the arm's held stack.
($outcome the-code $code  ^outcome car ^code append set-code  ^outcome cdr set-held) $follow

; Joining builds any closures in which the two stacks differ, and a later call of the result is an
; indirect call. Jump threading avoids both. If an arm has written no code and has only pushed a known
; closure, the branch is left pending, and `07-calls.fp` compiles the next call once in each arm. For
; `a (A) (b) (B) elif (C) ifelse`:
;
;     after `elif`      if a  holds t (A)   else  runs b, and holds b's flag and (B)
;     after `ifelse`    if a  runs A        else  runs b, and branches to B or C
;
; A pending branch is `(pending flag base then . else)`: `base` is what was held before the branch,
; and the arms are outcomes. It is the only item of the held stack until it is extended or joined.
($else $then $base $flag  ^else ^then cons ^base cons ^flag cons 'pending cons) $pending
(cdr $parts  ^parts car  ^parts cdr car  ^parts cdr cdr car  ^parts cdr cdr cdr) $open-pending
($held ^held pair? (^held car car 'pending eq) and) $pending?   ; ( held -- flag )

; ( branch -- ) joins the arms of a pending branch, innermost first, and emits the branch.
($join-branch open-pending $else $then $base $flag  the-code $code
  ($arm ^arm cdr pending? (^arm (the-held car join-branch) go-on) ^arm ifelse) $joined
  ^then joined $then  ^else joined $else
  ^base ^code cons ^then ^else join $else $then $before
  ^before car set-code  ^before cdr set-held
  ^flag ^then car ^else car  ^then calls? (^else calls?) or 'fork 'branch ifelse  emit-branch
) rec $join-branch
(the-held pending? (the-held car join-branch) when) $join-pending   ; ( -- )

; ( statements earlier -- flag ) holds if all that was added to `earlier` is serial numbers. Those
; leave no C unless their closures are built.
($no-code-since? $earlier $statements
  ^statements ^earlier eq (
    ^statements car cdr cdr ^new-serial eq (^statements cdr ^earlier no-code-since?) and
  ) or
) rec $no-code-since?

; ( outcome base fn -- outcome idle? ) compiles more of an arm. The arm is idle if that wrote no code,
; and it holds a known closure or primitive that `base` does not. An idle arm costs no inlining budget.
($fn $base $start  the-budget $budget  ^start ^fn go-on $end
  ^end car ^start car no-code-since? (
    ^end cdr ($value ^value loose? (^value static?) or (^base ^value member? not) and) any?
  ) and $idle?
  ^idle? (^budget set-budget) when  ^end ^idle?
) $extend-arm

't constant $true

; ( outcome flag -- outcome ) replaces the flag by `t` on the held stack of a `then` arm.
($flag $arm  ^arm cdr ($value ^value ^flag eq ^true ^value ifelse) map  ^arm car cons) $assume

; ( branch then else last? -- ) compiles more of each arm of a pending branch, with the words `then`
; and `else`. The arms never meet again if the branch comes last in its function, or if one of them is
; an error. The branch stays pending only while an arm is idle, so it is joined after the first
; call that writes code in both arms.
($last? $more-else $more-then open-pending $else $then $base $flag  the-code $code
  ^then ^base ^more-then extend-arm $then-idle? $then
  ^else ^base ^more-else extend-arm $else-idle? $else
  ^code set-code
  ^last?                         (^flag ^then car ^else car 'fork emit-branch)
  (^then stops?)                 (^flag ^then car '() 'branch emit-branch  ^else follow) elif
  (^else stops?)                 (^flag '() ^else car 'branch emit-branch  ^then follow) elif
  (^then-idle? ^else-idle? or)   (^flag ^base ^then ^flag assume ^else pending singleton set-held) elif
                                 (^flag ^base ^then ^else pending join-branch) ifelse
) $extend-branch

; ( flag then else last? -- ) compiles a new branch, whose arms both start from the held stack.
($last? $else $then $flag  the-held $held  ^held '() cons $empty
  ^flag ^held ^empty ^empty pending  ^then ^else ^last? extend-branch
) $branch
