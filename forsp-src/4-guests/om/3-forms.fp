;;; Om: the normal forms
;
; An operation asks for an operand in one of four forms, which decides what its items are:
;
;     literal       elements
;     expression    terms, which are the elements other than separators
;     operator      characters
;     lexicon       pairs, each a list of terms: (key value), (key), or (value) for the fallback
;
; An operand that is already in the form is not converted again, so taking one apart item by item
; takes linear time.

((separator? not) filter) $terms-among   ; ( elements -- terms )

; ( operand -- terms )
($operand
  ^operand form-of 'expression eq (^operand sequence-of items-of) (^operand elements-of terms-among)
  ifelse
) $terms-of

; ( operand -- text )
($operand
  ^operand form-of 'operator eq (^operand sequence-of items-of) (^operand elements-of plain-text)
  ifelse
) $characters-of

(sequence 'expression make-operand) $expression   ; ( terms -- operand )
(sequence 'operator make-operand) $operator       ; ( text -- operand )

; ( pair -- text ) is the key, which is empty for the fallback.
(car $term ^term operator? (^term text-of) '() ifelse) $pair-name

; ( pair -- operand ) is `()` if the pair has no value.
(last $term ^term operand? ^term '() ifelse) $pair-value

; ( terms -- pairs ) groups terms into pairs, in reverse order. Duplicate keys are kept.
( '() ($term $pairs
    ^term operand? (^pairs pair?) and (^pairs car pair-value nil?) and
      (^pairs cdr  ^pairs car ^term 1 list append  cons)
      (^pairs  '() ^term cons  cons)
    ifelse
  ) fold
) $all-pairs

(pair-name text-key) $pair-key   ; ( pair -- key )
'() text-key $fallback-key

; ( lexicon key -- pair ) is `()` if there is none.
($key index-of ^key '() table-get) $pair-at

; ( terms -- index pairs ) keeps only the last pair for each key. The index is a table from keys to
; those pairs.
(all-pairs $backward
  '() '()  ^backward ($pair $kept $index  ^pair pair-key $key
    ^index ^key '() table-get pair?
      (^index ^kept) (^index ^key ^pair table-put  ^kept ^pair cons) ifelse
  ) each
) $pairs-among

; ( pairs -- flag ): does the fallback come straight after a key with no value?
($ambiguous? $pairs
  ^pairs pair? (^pairs cdr pair?) and (
    ^pairs car pair-value nil? (^pairs 1 nth pair-name nil?) and (^pairs cdr ambiguous?) or
  ) and
) rec $ambiguous?

; ( terms -- operand ) makes a lexicon. If the fallback follows a key with no value, then printing the
; lexicon and reading it back would make the fallback that key's value. Such a lexicon gets the form
; `ambiguous`, so that it is converted again the next time that a lexicon is asked for.
(pairs-among $pairs
  ^pairs sequence  ^pairs ambiguous? 'ambiguous 'lexicon ifelse  make-indexed
) $lexicon

; ( operand form -- operand )
($form $operand
  ^operand form-of ^form eq ^operand
  (^form 'literal eq)       (^operand elements-of literal) elif
  (^form 'operator eq)      (^operand characters-of operator) elif
  (^form 'expression eq)    (^operand terms-of expression) elif
                            (^operand terms-of lexicon) ifelse
) $as-form

; ( operand -- pairs ) of an operand that is a lexicon already.
(sequence-of items-of) $pairs-of

; ( a b -- flag ): are two operands the same elements at every depth?
($same? $b $a
  ($same-elements? $bs $as
    ^as nil? (^bs nil?) or (^as ^bs eq) (
      ^as car $a  ^bs car $b
      ^a kind-of ^b kind-of eq
      (^a operand? (^a ^b same?) (^a text-of ^b text-of equal?) ifelse) and
      (^as cdr ^bs cdr same-elements?) and
    ) ifelse
  ) rec $same-elements?
  ^a ^b eq                   't
  (^a empty? (^b empty?) or) (^a empty? ^b empty? eq) elif
                             (^a elements-of ^b elements-of same-elements?) ifelse
) rec $same?
