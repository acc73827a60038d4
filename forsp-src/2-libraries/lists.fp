;;; More lists
;
; List words that the prelude leaves out, to keep the boot small. As in the prelude, a word takes its
; list first and its function last, and the function may use the stack beneath its arguments.

#use math
#use dictionary

;; sum ( numbers -- total )
;; Adds the numbers up.
;;   '(1 2 3) sum  '() sum  =>  6 0
(0 ^+ fold) $sum

;; product ( numbers -- product )
;; Multiplies the numbers together.
;;   '(2 3 4) product  '() product  =>  24 1
(1 ^* fold) $product

;; minimum ( numbers -- least )
;; The least of the numbers.
;;   '(3 1 2) minimum  =>  1
;;   '() minimum  fails  an empty list has no minimum
($numbers
  ^numbers nil? ('(an empty list has no minimum) fail) when
  ^numbers ^numbers car ^min fold
) $minimum

;; maximum ( numbers -- greatest )
;; The greatest of the numbers.
;;   '(1 3 2) maximum  =>  3
;;   '() maximum  fails  an empty list has no maximum
($numbers
  ^numbers nil? ('(an empty list has no maximum) fail) when
  ^numbers ^numbers car ^max fold
) $maximum

;; count ( list test -- count )
;; Counts the items for which `test` gives `t`.
;;   '(1 a 2) (number?) count  =>  2
(filter length) $count

;; find ( list test -- item flag )
;; The first item for which `test` gives `t`. If there is none, both results are `()`.
;;   '(a 1 2) (number?) find  '(a) (number?) find  =>  1 t () ()
($find $test $list
  ^list nil?       ('() '())
  (^list car test) (^list car 't) elif
                   (^list cdr ^test find) ifelse
) rec $find

;; zip ( firsts seconds -- pairs )
;; Pairs the items of two lists in order, until the shorter one ends.
;;   '(a b c) '(1 2) zip  =>  ((a . 1) (b . 2))
($zip $seconds $firsts
  ^firsts nil? (^seconds nil?) or '() (
    ^firsts cdr ^seconds cdr zip  ^seconds car ^firsts car cons  cons
  ) ifelse
) rec $zip

;; enumerate ( list -- pairs )
;; Pairs each item with its index, counting from 0.
;;   '(a b) enumerate  =>  ((0 . a) (1 . b))
($items  0 ^items length range ^items zip) $enumerate

;; flatten ( lists -- list )
;; The items of all the lists in one. Lists among those items stay as they are.
;;   '((1 2) () (3 (4))) flatten  =>  (1 2 3 (4))
('() (^cons each) fold reverse) $flatten

; ( numbers value -- numbers ) adds a fingerprint of the value to a list: numbers that are the same
; for equal values, and seldom for others.
($fingerprint $value
  ^value number? (^value cons)
  (^value atom?) (^value spelling ^cons each) elif
  (^value pair?) (^value car fingerprint ^value cdr fingerprint) elif
                 (0 cons) ifelse
) rec $fingerprint

;; unique ( list -- list )
;; Keeps the first of all items that are `equal?`. The time is about linear. But all closures have the
;; same fingerprint, so it is quadratic in the number of items that differ only in their closures.
;;   '(b a b (1) 2 (1)) unique  =>  (b a (1) 2)
($items
  ; An item is compared only with those seen under the same fingerprint.
  '() '() ^items ($item $kept $seen
    '() ^item fingerprint $key  ^seen ^key '() dict-get $alike
    ^alike (^item equal?) any?
      (^seen ^kept)
      (^seen ^key ^alike ^item cons dict-put  ^kept ^item cons)
    ifelse
  ) each
  $kept drop ^kept reverse
) $unique
