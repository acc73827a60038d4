;;; Tables
;
; A table is a persistent map with logarithmic lookup. The compiler and the guests keep their names in
; tables, since searching an association list takes linear time, so this file runs before each of
; them. It needs only the prelude.
;
; Forsp has no mutation, so an update gives a new table. A table is a digital search tree: a binary
; tree with an entry in every node, or `()` when it is empty.
;
;     node     (entry odd . even)
;     entry    (name . value)
;     key      (name . route)
;
; Names are compared with `eq`. The route is a hash of the name: a number whose bits, lowest first,
; choose the branch at each node. So a search needs no arithmetic, and visits about log₂ n of the n
; nodes.

; ( number -- key )
($number ^number ^number cons) $number-key

; ( id -- id ) gives the next number, for making keys. It takes a third of the steps of `1 +`.
($next push $bits
  (^bits cdr 't cons push) (^bits cdr ^next next '() cons push) ^bits car cswap $_ $go go
) $next
(^next next) $successor

0 15 range $room   ; A route holds 15 characters. This list counts them down without arithmetic.

; ( text -- route ) hashes a text by concatenating the low four bits of each character. A long text is
; hashed in pieces, whose routes are added. The words of this file are hot, so they choose with a bare
; `cswap`.
($mix $left $route $text
  ( ( ^text car push $a  ^a cdr push $b  ^b cdr push $c  ^c cdr push $d
      ^text cdr  ^route ^d car cons push ^c car cons push ^b car cons push ^a car cons push
      ^left cdr ^mix mix )
    (^text 0 ^room ^mix mix ^route +)
    ^left '() eq cswap $_ $go go )
  ^route  ^text '() eq cswap $_ $go go
) $mix
(0 ^room ^mix mix) $route-of

($text ^text route-of ^text intern cons) $text-key    ; ( text -- key )
($atom ^atom spelling route-of ^atom cons) $atom-key  ; ( atom -- key )

; ( table key default -- value )
($default $key
  ($walk $route $node
    ( ( ^route push $bits
        ^node cdr cdr  ^node cdr car  ^bits car cswap $_  ^bits cdr ^walk walk )
      (^node car cdr)
      ^node car car ^key car eq cswap $_ $go go )
    (^default)
    ^node '() eq cswap $_ $go go
  ) $walk
  ^key cdr ^walk walk
) $table-get

; ( table key value -- table )
($value $key  ^value ^key car cons $entry
  ($walk $route $node
    ( ( ^route push $bits  ^node cdr car $odd  ^node cdr cdr $even
        (^even ^bits cdr ^walk walk ^odd) (^even ^odd ^bits cdr ^walk walk)
        ^bits car cswap $_ $go go  cons ^node car cons )
      (^node cdr ^entry cons)
      ^node car car ^key car eq cswap $_ $go go )
    ('(()) ^entry cons)
    ^node '() eq cswap $_ $go go
  ) $walk
  ^key cdr ^walk walk
) $table-put

; ( node -- table ) removes the entry at the root. The route of every entry below passes through the
; root, so the top entry of either branch may move up to fill the gap.
($uproot cdr $branches  ^branches car $odd  ^branches cdr $even
  ^odd pair?    (^even ^odd uproot cons ^odd car cons)
  (^even pair?) (^even uproot ^odd cons ^even car cons) elif
                '() ifelse
) rec $uproot

; ( table key -- table )
($key
  ($walk $route $node
    ^node nil?                  '()
    (^node car car ^key car eq) (^node uproot) elif
    ( ^node cdr $branches  ^route push $bits
      ^bits car
        (^branches cdr  ^branches car ^bits cdr walk)
        (^branches cdr ^bits cdr walk  ^branches car)
      ifelse  cons ^node car cons
    ) ifelse
  ) rec $walk
  ^key cdr walk
) $table-remove

; ( table -- entries ) in no particular order.
($gather $entries $node
  ^node nil? ^entries (
    ^node cdr $branches  ^branches car  ^branches cdr ^entries gather  gather ^node car cons
  ) ifelse
) rec $gather
('() gather) $table-entries
