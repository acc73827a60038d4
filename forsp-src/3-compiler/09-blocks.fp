;;; Blocks
;
; A C function cannot wait for a call a million deep, so each function is cut into blocks at its
; calls. What follows a call is a block of its own. The caller saves the variables that it needs,
; which are called live, and its address, on the frame stack.
;
; Statements are kept last first, and that is the order for this work: what is live before a
; statement follows from what is live after it. Pure statements with a dead target drop out on the
; way. A tail is `(statements . live)`: what is done so far of the block in hand, now first to last.

'(()) $empty-tail
^car $tail-statements
^cdr $tail-live

; ( live term -- live )
($uses $term
  ^term variable? (^term with) (^term pair? (^term cdr ^uses each) when) ifelse
) rec $uses

; ( tail term target kind -- tail ) puts a statement in front.
($kind $target $term $tail
  ^tail tail-live  ^target nil? (^kind 'assign eq) or (^target without) unless  ^term uses
  ^tail tail-statements ^term ^target ^kind statement cons  cons
) $precede

('() 'do precede) $precede-by   ; ( tail term -- tail )

; ( tail label -- )
($label tail-statements ^label cons $block  the-blocks ^block cons set-blocks) $keep-block

; ( tail -- label ) makes a block of a tail, which begins by restoring what is live.
($tail  new-label $label
  ^tail tail-live ^tail ($variable '(RESTORE) ^variable 'let precede) fold  ^label keep-block
  ^label
) $cut-off

; ( tail live -- tail ) is the opposite.
(reverse (1 'SAVE call-of precede-by) each) $saving

; ( tail term -- tail )
($term $tail  ^tail cut-off $label
  ^empty-tail ^term precede-by  ^label 1 'LINK call-of precede-by  ^tail tail-live saving
) $cut-call

; ( tail arms flag cut -- tail ) for arms that go on where they began, as C's do.
($cut $flag $arms $tail  ^tail tail-live '() cons $after
  ^after ^arms car cut $then  ^after ^arms cdr cut $else
  ^then tail-live ^else tail-live union ^flag uses
  ^tail tail-statements
  ^else tail-statements ^then tail-statements cons ^flag 'branch statement cons  cons
) $cut-branch

; ( tail arms flag cut -- tail ) for arms that leave the block. What follows them is a block too.
($cut $flag $arms $tail
  ^tail tail-statements nil? ^tail (
    ^tail cut-off 1 'JUMP call-of $jump  ^empty-tail ^jump precede-by ^tail tail-live saving
  ) ifelse $after
  ^after ^arms car cut $then  ^after ^arms cdr cut $else
  ^then tail-live ^else tail-live union ^flag uses
  ^else tail-statements  '() ^then tail-statements cons ^flag 'branch statement cons  cons
) $cut-fork

; ( tail statements -- tail )
($cut
  (open-statement $kind $target $term $tail
    ^kind 'do eq                    (^tail ^term precede-by) (
    ^kind 'call eq                  (^tail ^term cut-call) (
    ^kind 'branch eq                (^tail ^term ^target ^cut cut-branch) (
    ^kind 'fork eq                  (^tail ^term ^target ^cut cut-fork) (
    ^tail tail-live ^target member? (^tail ^term ^target ^kind precede) (
    ^kind 'let eq                   (^tail ^term 1 'IGNORE call-of precede-by)
                                    ^tail
    ifelse) ifelse) ifelse) ifelse) ifelse) ifelse
  ) each
) rec $cut

; ( statements -- statements ). `cc` is slow on very long blocks, so they are broken up: a `call` of
; RETURN comes straight back, in a new block.
($shorten $statements  ^statements 200 skip $later
  ^later nil? ^statements (
    ^statements 200 take  ^later shorten '(RETURN) '() 'call statement cons  append
  ) ifelse
) rec $shorten

; ( label -- ) turns the state's code into blocks, of which the first has this label.
($label  the-code shorten $code  ^empty-tail ^code cut ^label keep-block) $keep-function
