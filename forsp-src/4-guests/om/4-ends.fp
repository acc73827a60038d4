;;; Om: pushing and pulling
;
; The work behind the 26 operations that join two operands, or take a piece from the end of one.

; ( left right -- flag ) holds if two adjacent characters are still in NFD. If not, they are combining
; marks that must be reordered.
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

; ( a b -- lexicon ) merges two lexicons. If they share no key and `b` has no fallback, only the pairs
; of the shorter one are visited. Otherwise the lexicon is rebuilt.
($given $a  ^given 'lexicon as-form $b
  ^a sequence-of ^b sequence-of shorter? (^b ^a) (^a ^b) ifelse pairs-of $few $many
  ^a form-of 'lexicon eq (^b ^fallback-key pair-at nil?) and
  (^few ($pair ^many ^pair pair-key pair-at nil?) all?) and (
    ^few ^many index-of ($pair ^pair pair-key ^pair table-put) fold
    ^a sequence-of ^b sequence-of concatenate 'lexicon make-indexed
  ) (^a terms-of ^given terms-of append lexicon) ifelse
) $join-lexicons

; ( a b form -- operand ) concatenates two operands in the given form. `a` is already in that form,
; and is not empty.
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

; A picker splits a piece off the front of a sequence that is not empty:
; `( sequence -- rest picked )`. To pick from the back, the caller reverses the sequence with
; `facing`, and reverses both results afterwards.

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

; In Om's own terms, a form is an operator and the operands after it. Picking one from the back
; therefore takes the operands first, and the operator last.
(pick-one pick-operands) $pick-first-form
(^no-items pick-operands $picked $rest
  ^rest no-items? (^rest ^picked) (^rest take-first $term ^picked ^term put-last) ifelse
) $pick-last-form

; ( text -- texts ) splits a text into grapheme clusters. ASCII needs no Unicode tables, since its
; only cluster of two is CR LF.
($text
  ^text ^ascii? all? not (^text graphemes) (
    ^text '() ($char $clusters
      ^char 10 eq (^clusters pair?) and (^clusters car '(13) equal?) and
        (^clusters cdr '(13 10) cons) (^clusters '() ^char cons cons) ifelse
    ) fold reverse
  ) ifelse
) $clusters

; ( sequence count -- rest picked ) picks `count` items, or all of them if there are fewer.
($count
  ^no-items ^count ($picked $rest
    ^rest no-items? (^rest ^picked) (^rest take-first $item ^picked ^item put-last) ifelse
  ) times
) $pick-some

; ( sequence count edge -- rest picked ) picks one grapheme cluster. It shows a window of `count` code
; points to `edge ( window whole? -- text )`, which gives the cluster, or `()` if it needs to see
; more. Then the window is doubled.
($pick-character $edge $count  ^count pick-some $window $rest
  ^window ^rest concatenate  ^window items-of ^rest no-items? edge $character
  ^character nil? (^count 2 * ^edge pick-character) (^character length pick-some) ifelse
) rec $pick-character

; A cluster boundary depends on the code points before it, but on only one after it. So the first
; cluster is certain once a second has begun.
( 2 ($whole? clusters $found  ^found cdr pair? ^whole? or (^found car) '() ifelse) pick-character
) $pick-first-character

; ( char -- flag ) holds for a combining mark, a joiner or a regional indicator (U+1F1xx, half of a
; flag). After one of those, a cluster boundary may depend on code points further back.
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

; ( operand end -- pulled rest ) is `pull` for a lexicon, whose index must be updated too.
($end 'lexicon as-form $whole
  ^whole empty? (^whole ^whole) (
    ^whole sequence-of ^end take-at $pair $rest
    ^pair lexicon  ^whole index-of ^pair pair-key '() table-put ^rest ^whole form-of make-indexed
  ) ifelse
) $pull-pair
