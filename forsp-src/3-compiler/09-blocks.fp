;;; Blocks
;
; C's stack is too small for a recursion a million calls deep, so each function is cut into blocks at
; its calls. The continuation of a call is a block of its own. The caller saves that block's address on
; the frame stack, with the live variables: those that the continuation still uses.
;
;     call JUMP(1, v27)              SAVE(v16); LINK(4); JUMP(1, v27);
;     let v29 = DEMAND()       →   block 4:
;     let v30 = add(v29, v16)        v16 = RESTORE(); v29 = DEMAND(); v30 = add(v29, v16);
;
; Statements are kept newest first, which suits liveness analysis: what is live before a statement
; follows from what is live after it. A pure statement whose target is dead is dropped on the way.
; A tail, `(statements . live)`, is the end of the current block, in running order, with the variables
; that are live where the tail starts.

'(()) $empty-tail
^car $tail-statements
^cdr $tail-live

; ( live term -- live ) adds the variables of a term.
($uses $term
  ^term variable?  (^term with)
  (^term pair?)    (^term cdr ^uses each) elif
                   () ifelse
) rec $uses

; ( tail term target kind -- tail ) puts a statement in front of the tail.
($kind $target $term $tail
  ^tail tail-live  ^target nil? (^kind 'assign eq) or (^target without) unless  ^term uses
  ^tail tail-statements ^term ^target ^kind statement cons  cons
) $precede

('() 'do precede) $precede-by   ; ( tail term -- tail )

; ( tail term variable -- tail ) puts a `let` in front. The term may fail, so it is evaluated even if
; the variable is dead.
($variable $term $tail
  ^tail tail-live ^variable member? (^tail ^term ^variable 'let precede)
                                    (^tail ^term 1 'IGNORE call-of precede-by)
  ifelse
) $precede-let

; A jump passes its first three arguments as C arguments, and any others on the program's stack.
'(a b c) $registers

; ( label terms -- tail ) is the end of a block that jumps with those arguments.
($terms $label
  ^empty-tail  ^terms 3 take ^label cons 'JUMP cons precede-by
  ^terms 3 skip (1 'GIVE call-of precede-by) each
) $jumping

; ( tail variables -- tail ) is the start of a block that receives those arguments in variables.
($variables
  ^variables 3 skip reverse ($variable '(TAKE) ^variable precede-let) each
  ^registers ^variables 3 take ($variable $left  ^left car ^variable precede-let  ^left cdr) each drop
) $receiving

; ( tail label -- ) makes a finished block of a tail.
($label tail-statements ^label cons $block  the-blocks ^block cons set-blocks) $keep-block

; ( term -- term ) drops the serial numbers that nothing needs.
($term
  ^term pair? (^term car 'JUMP eq (^term car 'CLOSE eq) or) and (^term needed) ^term ifelse
) $pruned

; ( term -- tail ) for a term that leaves the block.
($term
  ^term car 'JUMP eq (^term cdr $call ^call car ^call cdr jumping) (^empty-tail ^term precede-by) ifelse
) $leaving

; ( tail term -- tail ) cuts at a call. The tail becomes a block that first restores the live variables,
; and the new tail saves them and makes the call.
($term $tail  new-label $label  ^tail tail-live $live
  ^live ^tail ($variable '(RESTORE) ^variable 'let precede) fold  ^label keep-block
  ^term leaving  ^label 1 'LINK call-of precede-by  ^live reverse (1 'SAVE call-of precede-by) each
) $cut-call

; ( tail arms flag cut -- tail ) for a `branch`, whose arms fall through to the tail or never return.
($cut $flag $arms $tail  ^tail tail-live '() cons $after
  ^after ^arms car cut $then  ^after ^arms cdr cut $else
  ^then tail-live ^else tail-live union ^flag uses
  ^tail tail-statements
  ^else tail-statements ^then tail-statements cons ^flag 'branch statement cons  cons
) $cut-branch

; ( tail arms flag cut -- tail ) for a `fork`. The tail becomes a block, to which both arms jump.
($cut $flag $arms $tail
  ^tail tail-statements nil? ^tail (
    new-label $label  ^tail ^tail tail-live receiving ^label keep-block
    ^label ^tail tail-live jumping
  ) ifelse $after
  ^after ^arms car cut $then  ^after ^arms cdr cut $else
  ^then tail-live ^else tail-live union ^flag uses
  ^else tail-statements  '() ^then tail-statements cons ^flag 'branch statement cons  cons
) $cut-fork

; ( tail statements -- tail ) is the pass itself. It puts each statement in front of the tail, and at a
; call it finishes the current block and begins the block before.
($cut
  (open-statement $kind $target $term $tail  ^term pruned $term
    ^kind 'branch eq                   (^tail ^term ^target ^cut cut-branch)
    (^kind 'fork eq)                   (^tail ^term ^target ^cut cut-fork) elif
    (^kind 'do eq)                     (^tail ^term precede-by) elif
    (^kind 'let eq)                    (^tail ^term ^target precede-let) elif
    (^kind 'call eq)                   (^tail ^term cut-call) elif
    (^kind 'stop eq)                   (^term leaving) elif
    (^tail tail-live ^target member?)  (^tail ^term ^target ^kind precede) elif
                                       ^tail ifelse
  ) each
) rec $cut

; ( statements -- statements ). `cc` is slow on very long blocks, so a cut is forced every 200
; statements, by a `call` of RETURN, which comes straight back.
($shorten $statements  ^statements 200 skip $later
  ^later nil? ^statements (
    ^statements 200 take  ^later shorten '(RETURN) '() 'call statement cons  append
  ) ifelse
) rec $shorten

; ( function -- ) turns a compiled function into blocks. The first block has the function's label.
($function  ^function cdr $parts  ^parts car needed $parameters
  ^empty-tail ^parts cdr shorten cut  ^parameters receiving  ^function car keep-block
) $cut-function

; ( entry -- term ) makes the entry block of a built closure, and the term that describes such closures
; to the runtime. The block pops the arguments, loads the captured values and jumps to the function.
($entry  ^entry cdr $function  new-label $label
  '() set-code  '() set-held
  ^function function-bindings $bindings
  ^bindings ^nameless? filter (drop demand operand-term) map $taken
  ^bindings (nameless? not) filter parameters-of needed length $count
  0 ^count range (1 'PART call-of) map $parts
  ^taken ^parts append ^function function-label cons 'JUMP cons stop
  the-code $code  ^empty-tail ^code cut ^label keep-block
  ^function function-label ^label ^count ^entry car 4 'CLOSURE_OF call-of
) $cut-entry
