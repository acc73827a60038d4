;;; Om: the 53 operations
;
; Each operation is curried: it is a word that receives the first operand. If it needs another, it
; calls `waits` with the operands that it holds so far and a word to receive the next.

('()) $done                             ; ( terms -- terms operations )
($a '() ^a cons done) $gives            ; ( operand -- terms operations )
($b $a '() ^b cons ^a cons done) $gives-two

; ( held name receive -- terms operations ) makes an operation that waits for an operand. `held` is a
; list of operands, or a thunk that gives such a list.
(make-operation $operation '() '() ^operation cons) $waits

; ( operand name receive -- terms operations )
($receive $name $operand '() ^operand cons ^name ^receive waits) $waits-holding

'() literal $nothing

(enclose gives) $receive-quote
($a ^a 'swap ($b ^b ^a gives-two) waits-holding) $receive-swap
(terms-of done) $receive-dequote

($a ^a 'choose ($b
  ^a ^b 2 list 'choose (empty? ^a ^b ifelse gives) waits
) waits-holding) $receive-choose

($a ^a '= (^a same? (^a enclose) ^nothing ifelse gives) waits-holding) $receive-equal

('expression as-form $e
  ^e empty? ('() done) (^e 'skip ($b ^e terms-of ^b cons done) waits-holding) ifelse
) $receive-skip

('expression as-form $e
  ^e empty? ('() 'quote ^receive-quote waits) (
    ^e 'pair ($b ^e sequence-of ^b put-last 'expression make-operand gives) waits-holding
  ) ifelse
) $receive-pair

(elements-of ^operand? filter 1 take literal gives) $receive-operand

(elements-of ^separator? filter plain-text $text
  ^text nil? ^nothing (^text make-separator enclose) ifelse gives
) $receive-separator

(characters-of $text ^text ^ascii? all? ^text (^text nfkd) ifelse operator gives) $receive-normalize

('operator as-form $n  ^n 'find ('lexicon as-form $l
  ^l  ^l ^n characters-of text-key pair-at lexicon  gives-two
) waits-holding) $receive-find

; ( filled terms -- terms operations ), where `filled` is the terms so far, last first.
($fill $terms $filled
  ^terms nil? (^filled reverse expression gives) (
    ^filled ^terms car cons $filled  ^terms cdr $rest
    ^terms car operand? (^rest pair? (^rest car operand?) and) or (^filled ^rest fill) (
      (^filled ^rest pour expression 1 list) 'fill ($a ^filled ^a cons ^rest fill) waits
    ) ifelse
  ) ifelse
) rec $fill

; ( form -- receive )
($form (^form as-form gives)) $receive-as

; ( name form -- receive ) for `->[form]`.
($form $name
  (^form as-form $a
    ^a empty? ('() ^form ^form receive-as waits) (^a ^name (^a swap ^form join gives) waits-holding)
    ifelse)
) $receive-push

; The remaining operations run a nested evaluator, and so take the environment as well:
; `( operand env -- … )`.

($env 'lexicon as-form $l
  ^l 'define (terms-of ^env with-system ^l with-lexicon evaluate done) waits-holding
) $receive-define

($env 'lexicon as-form $l
  ^l 'substitute ($a
    ^l  ^a terms-of ^env emptied ^l with-lexicon evaluate expression  gives-two
  ) waits-holding
) $receive-substitute

($env 'expression as-form $e
  ($inject $input  ^input ^env feed $waiting $output
    ^waiting nil? (^output reverse expression gives) (
      (^e  ^output ^waiting flush reverse expression  2 list) 'inject
      ($b ^output ^waiting  ^e terms-of ^b 1 list append  inject) waits
    ) ifelse
  ) rec $inject
  ^e 'inject ($a '() '() ^a terms-of inject) waits-holding
) $receive-inject

; ( env -- operand )
($env
  ^env env-lexicons '() ($lexicon $later ^lexicon terms-of ^later append) fold $terms
  ^env env-visible nil? ^terms (^env system-lexicon terms-of ^terms append) ifelse lexicon
) $environment
