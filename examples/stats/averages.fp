;;; Averages
;
; Three ways to sum up a list of numbers in one. The documented words are exported, and their examples
; are the tests:
;
;     forsp test examples/stats

#use lists
#use dictionary

; ( numbers -- numbers ) has no doc comment, so it stays in this file.
(dup nil? ('(an empty list has no average) fail) when) $not-empty

;; mean ( numbers -- number )
;; The sum divided by the count, rounded toward zero.
;;   '(1 2 6) mean  =>  3
;;   '() mean  fails  no average
(not-empty $numbers  ^numbers sum ^numbers length /) $mean

;; median ( numbers -- number )
;; The middle number by size, or the lower of the two in the middle.
;;   '(9 1 2) median  '(4 3 2 1) median  =>  2 2
(not-empty $numbers  ^numbers (<) sort  ^numbers length 1 - 2 /  nth) $median

;; mode ( numbers -- number )
;; The commonest number, or the least of those that are equally common.
;;   '(5 1 5) mode  '(3 3 2 2 1) mode  =>  5 2
(not-empty '() (0 (1 +) dict-update) fold dict-entries $tallies
  ^tallies (cdr) map maximum $most
  ^tallies (cdr ^most eq) filter (car) map minimum
) $mode
