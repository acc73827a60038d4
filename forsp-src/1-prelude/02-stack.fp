;;; The stack
;
; Forth's shuffling words need no primitives here: name the values, and push them back in the order
; wanted. Beyond two or three values, keep the names.

;; dup ( a -- a a )
;; Copies the top value.
;;   1 dup  =>  1 1
($a ^a ^a) $dup

;; drop ( a -- )
;; Discards the top value.
;;   1 2 drop  =>  1
($a) $drop

;; swap ( a b -- b a )
;; Exchanges the top two values.
;;   1 2 swap  =>  2 1
('t cswap) $swap

;; over ( a b -- a b a )
;; Copies the second value to the top.
;;   1 2 over  =>  1 2 1
($b $a ^a ^b ^a) $over

;; rot ( a b c -- b c a )
;; Moves the third value to the top.
;;   1 2 3 rot  =>  2 3 1
($c $b $a ^b ^c ^a) $rot
