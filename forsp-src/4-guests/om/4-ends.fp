;;; Om: pushing and pulling
;
; The work behind the 26 operations that join two operands, or take a piece from the end of one.

; ( left right -- flag ): are two characters still NFD side by side? Accents may have to change
; order.
($right $left
  ^left ascii? (^right ascii?) or ('() ^right cons ^left cons $both ^both nfd ^both equal?) or
) $in-order?

; ( a b -- sequence ) for two sequences of characters, neither of them empty.
($b $a  ^a 'back take-at $left $a  ^b take-first $right $b
  ^a ^left put-last  ^b ^right put-first  concatenate $joined
  ^left ^right in-order? ^joined (^joined items-of nfd sequence) ifelse
) $join-characters

; ( a b -- element ) makes one element of two separators, or of two operators.
($b $a  ^a characters ^b characters join-characters  ^a kind-of cons) $fuse

; ( a b -- sequence ) for two sequences of elements, neither of them empty.
($b $a  ^a 'back take-at $left $a  ^b take-first $right $b
  ^left kind-of ^right kind-of eq (^left operand? not) and
    (^a  ^b ^left ^right fuse put-first)
    (^a ^left put-last  ^b ^right put-first)
  ifelse concatenate
) $join-elements

; ( a b -- lexicon ). While `b` brings only new keys, the pairs of the shorter are all that we
; touch.
($given $a  ^given 'lexicon as-form $b
  ^a sequence-of ^b sequence-of shorter? (^b ^a) (^a ^b) ifelse pairs-of $few $many
  ^a form-of 'lexicon eq (^b ^fallback-key pair-at nil?) and
  (^few ($pair ^many ^pair pair-key pair-at nil?) all?) and (
    ^few ^many index-of ($pair ^pair pair-key ^pair table-put) fold
    ^a sequence-of ^b sequence-of concatenate 'lexicon make-indexed
  ) (^a terms-of ^given terms-of append lexicon) ifelse
) $join-lexicons

; ( a b form -- operand ) reads `a`, which has that form and is not empty, and then `b`, as one.
($form $b $a
  ^form 'lexicon eq (^a ^b join-lexicons) (
    ^b ^form as-form $b
    ^b empty? ^a (
      ^a sequence-of ^b sequence-of
      ^form 'operator eq  ^join-characters
      (^form 'literal eq) ^join-elements elif
                          ^concatenate ifelse
      ^form make-operand
    ) ifelse
  ) ifelse
) $join

; A picker has the effect `( sequence -- rest picked )`. It is given a sequence that is not empty,
; with the end in question to the front, and `picked` is a sequence that faces the same way.

'() sequence $no-items

(take-first $item ^no-items ^item put-first) $pick-one

; ( kind -- picker ) picks an element only if it is of that kind.
($kind
  (take-first $element
    ^element kind-of ^kind eq (^no-items ^element put-first) (^element put-first ^no-items) ifelse)
) $pick-if

; ( rest picked -- rest picked ) moves operands over until an operator, or nothing, comes next.
($pick-operands $picked $rest
  ^rest no-items? (^rest ^picked) (
    ^rest take-first $term
    ^term operand? (^picked ^term put-last pick-operands) (^term put-first ^picked) ifelse
  ) ifelse
) rec $pick-operands

; A form is an operator and the operands after it, so from the back the operator comes last.
(pick-one pick-operands) $pick-first-form
(^no-items pick-operands $picked $rest
  ^rest no-items? (^rest ^picked) (^rest take-first $term ^picked ^term put-last) ifelse
) $pick-last-form

; ( text -- texts ) splits into what a reader would call characters. ASCII needs no tables.
($text
  ^text ^ascii? all? not (^text graphemes) (
    ^text '() ($char $clusters
      ^char 10 eq (^clusters pair?) and (^clusters car '(13) equal?) and
        (^clusters cdr '(13 10) cons) (^clusters '() ^char cons cons) ifelse
    ) fold reverse
  ) ifelse
) $clusters

; ( sequence count -- rest picked ) picks so many items, or all there are.
($count
  ^no-items ^count ($picked $rest
    ^rest no-items? (^rest ^picked) (^rest take-first $item ^picked ^item put-last) ifelse
  ) times
) $pick-some

; ( sequence count edge -- rest picked ) picks one character, looking at ever more code points
; until `edge ( window whole? -- text )` can tell which it is and gives it instead of `()`.
($pick-character $edge $count  ^count pick-some $window $rest
  ^window ^rest concatenate  ^window items-of ^rest no-items? edge $character
  ^character nil? (^count 2 * ^edge pick-character) (^character length pick-some) ifelse
) rec $pick-character

; A boundary depends on what comes before it, and on just one code point after.
( 2 ($whole? clusters $found  ^found cdr pair? ^whole? or (^found car) '() ifelse) pick-character
) $pick-first-character

; ( char -- flag ) holds for an accent, a joiner or half a flag (U+1F1xx). Where characters begin
; after one of those may depend on text further back.
($char
  ^char ascii? not ('() ^char cons 97 cons graphemes cdr nil? (^char 8 >> 497 eq) or) and
) $clings?

( 2 ($whole? reverse $text
    ^whole? ^text (^text ^clings? span drop) ifelse clusters reverse $found
    ^whole? (^found pair? (^found cdr pair?) and) or (^found car) '() ifelse
  ) pick-character
) $pick-last-character

; ( operand form end picker -- pulled rest )
($picker $end  as-form $operand
  ($sequence ^sequence ^end facing ^operand form-of make-operand) $restore
  ^operand empty? (^operand ^operand) (
    ^operand sequence-of ^end facing picker $picked $rest  ^picked restore  ^rest restore
  ) ifelse
) $pull

; ( operand end -- pulled rest ) is `pull` for a lexicon, whose index must follow.
($end 'lexicon as-form $whole
  ^whole empty? (^whole ^whole) (
    ^whole sequence-of ^end take-at $pair $rest
    ^pair lexicon  ^whole index-of ^pair pair-key '() table-put ^rest ^whole form-of make-indexed
  ) ifelse
) $pull-pair
