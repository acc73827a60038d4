;;; Lists
;
; The usual list words. Each takes its list first and its function last, so that a chain of them reads
; left to right, and the function may use the stack beneath its arguments. Recursion is limited only
; by memory, so these words recurse freely. Needs control, logic and arithmetic.

;; each ( list fn -- ... )
;; Runs `fn` on each item, first to last.
;;   '(a b) (print) each  prints  a b
;;   0 '(1 2 3) (+) each  =>  6
($each $fn $list
  ^list nil? () (^list car fn  ^list cdr ^fn each) ifelse
) rec $each

;; fold ( list initial fn -- result )
;; Starts from `initial` and combines it with each item in turn by `fn ( result item -- result )`.
;;   '(1 2 3) 0 (+) fold  =>  6
;;   10 '(1 2) 0 (+ over +) fold  =>  10 23
($fn swap ^fn each) $fold

;; map ( list fn -- list )
;; Applies `fn` to each item, first to last.
;;   '(1 2 3) (2 *) map  =>  (2 4 6)
($map $fn $list
  ^list nil? '() (
    ^list car fn $first
    ^list cdr ^fn map ^first cons
  ) ifelse
) rec $map

;; reverse ( list -- list )
;; The same items, last to first.
;;   '(1 2 3) reverse  =>  (3 2 1)
('() ^cons fold) $reverse

;; append ( front back -- list )
;; The items of `front`, then those of `back`.
;;   '(1 2) '(3) append  =>  (1 2 3)
($back
  ($copy $front   ; This word is hot, so it uses a bare `cswap` and self-application.
    (^front cdr ^copy copy ^front car cons) (^back) ^front '() eq cswap $_ $go go
  ) $copy
  ^copy copy
) $append

;; filter ( list test -- list )
;; The items for which `test` gives `t`.
;;   '(1 a 2) (number?) filter  =>  (1 2)
($test '() ($item $kept ^item test (^kept ^item cons) ^kept ifelse) fold reverse) $filter

;; length ( list -- count )
;; Counts the items.
;;   '(a b c) length  =>  3
(0 (drop 1 +) fold) $length

;; assoc ( pairs key -- pair )
;; The first pair whose car is `eq` to `key`, or `()`. The pairs are an association list.
;;   '((a 1) (b 2)) 'b assoc  '((a 1)) 'z assoc  =>  (b 2) ()
($assoc $key $pairs
  ^pairs nil? '() (   ; Nested for speed: `elif` would slow this loop, and that of `any?`, by a quarter.
    ^pairs car car ^key eq (^pairs car) (^pairs cdr ^key assoc) ifelse
  ) ifelse
) rec $assoc

;; any? ( list test -- flag )
;; Does `test` give `t` for some item? It stops at the first.
;;   '(1 a) (atom?) any?  '() (atom?) any?  =>  t ()
($any? $test $list
  ^list nil? '() (^list car test 't (^list cdr ^test any?) ifelse) ifelse
) rec $any?

;; all? ( list test -- flag )
;; Does `test` give `t` for every item?
;;   '(1 a) (atom?) all?  '() (atom?) all?  =>  () t
($test (test not) any? not) $all?

;; member? ( list item -- flag )
;; Is some item of the list `eq` to `item`?
;;   '(a b) 'b member?  =>  t
($item (^item eq) any?) $member?

;; equal? ( a b -- flag )
;; Are they `eq`, or pairs with equal halves?
;;   '(1 (2)) '(1 (2)) equal?  '(1) '(2) equal?  =>  t ()
($equal? $b $a
  ^a ^b eq (
    ^a pair? (^b pair?) and (^a car ^b car equal?) and (^a cdr ^b cdr equal?) and
  ) or
) rec $equal?

;; range ( from to -- list )
;; The numbers from `from` up to, but not including, `to`.
;;   2 5 range  5 2 range  =>  (2 3 4) ()
($to $from
  ($up $n ^n ^to eq '() (^n 1 + up ^n cons) ifelse) rec $up
  ^from ^to < (^from up) '() ifelse
) $range

; ( count -- count ) fails unless the count is a number that is not negative.
($count ^count 0 < (^count 'count expected) ^count ifelse) $count

;; take ( list count -- list )
;; The first `count` items, or all of them if there are fewer.
;;   '(a b c) 2 take  =>  (a b)
($take $n $list
  ^n 0 eq (^list nil?) or '() (^list cdr ^n 1 - take ^list car cons) ifelse
) rec $take
(count take) $take

;; skip ( list count -- list )
;; What follows the first `count` items.
;;   '(a b c) 2 skip  '(a) 2 skip  =>  (c) ()
($skip $n $list
  ^n 0 eq (^list nil?) or (^list) (^list cdr ^n 1 - skip) ifelse
) rec $skip
(count skip) $skip

;; nth ( list index -- item )
;; The item at `index`, counting from 0.
;;   '(a b c) 1 nth  =>  b
;;   '(a b c) 3 nth  fails  no item at index 3
($index ^index skip $rest
  ^rest nil? ('(the list has no item at index) '() ^index cons append fail) (^rest car) ifelse
) $nth

;; last ( list -- item )
;; The last item.
;;   '(a b c) last  =>  c
(reverse car) $last

;; list ( ... count -- list )
;; Gathers the top `count` values of the stack, the topmost last.
;;   'a 'b 'c 2 list  =>  a (b c)
($gather $n $list
  ^n 0 eq ^list ($item ^list ^item cons ^n 1 - gather) ifelse
) rec $gather
($n '() ^n count gather) $list

; ( left right before? -- list ) merges two sorted lists, taking from the left on a tie.
($merge $before? $right $left
  ^left nil?                     ^right
  (^right nil?)                  ^left elif
  (^right car ^left car before?) (^left ^right cdr ^before? merge ^right car cons) elif
                                 (^left cdr ^right ^before? merge ^left car cons) ifelse
) rec $merge

; ( runs before? -- runs ) merges sorted lists two by two: one pass of a bottom-up merge sort.
($merge-pairs $before? $runs
  ^runs nil? (^runs cdr nil?) or ^runs (
    ^runs cdr $later
    ^runs car ^later car ^before? merge $first
    ^later cdr ^before? merge-pairs ^first cons
  ) ifelse
) rec $merge-pairs

;; sort ( list before? -- list )
;; Orders the items by `before? ( a b -- flag )`. Items that tie keep their order.
;;   '(3 1 2) (<) sort  =>  (1 2 3)
($before? $list
  ($finish $runs ^runs cdr nil? (^runs car) (^runs ^before? merge-pairs finish) ifelse) rec $finish
  ^list nil? '() (^list ('() swap cons) map finish) ifelse
) $sort
