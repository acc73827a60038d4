;;; Blocks
;
; A C function cannot wait for a call a million deep, so each function is cut into blocks at its
; calls. What follows a call is a block of its own. The caller saves the variables that it needs,
; which are called live, and its address, on the frame stack.
;
;     call JUMP(1, v27)              SAVE(v16); LINK(4); JUMP(1, v27);
;     let v29 = DEMAND()       →   block 4:
;     let v30 = add(v29, v16)        v16 = RESTORE(); v29 = DEMAND(); v30 = add(v29, v16);
;
; Statements are kept last first, and that is the order for this work: what is live before a
; statement follows from what is live after it. Pure statements with a dead target drop out on the
; way. A tail is `(statements . live)`: what is done so far of the block in hand, now first to last.

'(()) $empty-tail
^car $tail-statements
^cdr $tail-live

; ( live term -- live ) adds the variables of a term.
($uses $term
  ^term variable?  (^term with)
  (^term pair?)    (^term cdr ^uses each) elif
                   () ifelse
) rec $uses

; ( tail term target kind -- tail ) puts a statement in front.
($kind $target $term $tail
  ^tail tail-live  ^target nil? (^kind 'assign eq) or (^target without) unless  ^term uses
  ^tail tail-statements ^term ^target ^kind statement cons  cons
) $precede

('() 'do precede) $precede-by   ; ( tail term -- tail )

; ( tail term variable -- tail ) names the result of a term, which is worked out in any case.
($variable $term $tail
  ^tail tail-live ^variable member? (^tail ^term ^variable 'let precede)
                                    (^tail ^term 1 'IGNORE call-of precede-by)
  ifelse
) $precede-let

; A jump passes its first arguments as C's own, and any others on the stack.
'(a b c) $registers

; ( label terms -- tail ) is the end of a block that jumps with those arguments.
($terms $label
  ^empty-tail  ^terms 3 take ^label cons 'JUMP cons precede-by
  ^terms 3 skip (1 'GIVE call-of precede-by) each
) $jumping

; ( tail variables -- tail ) is the opposite.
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

; ( tail term -- tail ). What follows the call is a block, which begins by restoring what is live.
($term $tail  new-label $label  ^tail tail-live $live
  ^live ^tail ($variable '(RESTORE) ^variable 'let precede) fold  ^label keep-block
  ^term leaving  ^label 1 'LINK call-of precede-by  ^live reverse (1 'SAVE call-of precede-by) each
) $cut-call

; ( tail arms flag cut -- tail ) for arms that go on where they began, as C's do, or that stop.
($cut $flag $arms $tail  ^tail tail-live '() cons $after
  ^after ^arms car cut $then  ^after ^arms cdr cut $else
  ^then tail-live ^else tail-live union ^flag uses
  ^tail tail-statements
  ^else tail-statements ^then tail-statements cons ^flag 'branch statement cons  cons
) $cut-branch

; ( tail arms flag cut -- tail ) for arms that leave the block. What follows them is a block too.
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
; call it closes the block in hand and begins the one before.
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

; ( statements -- statements ). `cc` is slow on very long blocks, so they are broken up: a `call` of
; RETURN comes straight back, in a new block.
($shorten $statements  ^statements 200 skip $later
  ^later nil? ^statements (
    ^statements 200 take  ^later shorten '(RETURN) '() 'call statement cons  append
  ) ifelse
) rec $shorten

; ( function -- ) turns a compiled function into blocks, of which the first has its label.
($function  ^function cdr $parts  ^parts car needed $parameters
  ^empty-tail ^parts cdr shorten cut  ^parameters receiving  ^function car keep-block
) $cut-function

; ( entry -- term ) makes the block that a call of a closure enters, and the term that describes such
; closures to the runtime. The block takes the arguments from the stack and the rest from the closure.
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
