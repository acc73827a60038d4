;;; Backtracking
;
; `#with amb` adds McCarthy's ambiguous operator: a program makes choices, and backtracks when they
; fail. A choice point is `(state . items)`: the state in which `amb` was called, and the items that
; it has yet to try. The variation's data is a list of choice points, newest first.

#use machine

('choices '() state-get) $choices
('choices swap state-put) $with-choices

; ( state -- state ) resumes at the newest choice point that has an item left.
($backtrack $state  ^state choices $points
  ^points nil? (^state '(no choice is left) with-error) (
    ^points car car $earlier  ^points car cdr $items
    ^state ^points cdr with-choices $state
    ^items plain-pair? (
      ^state  ^points cdr ^items cdr ^earlier cons cons with-choices  ^earlier go-back ^items car give
    ) (^state backtrack) ifelse
  ) ifelse
) rec $backtrack

;; amb ( list -- item )
;; Tries the items in order. An empty list goes back to the last choice.
;;   '(1 2 3) amb  =>  1
;;   '(1 2 3) amb $a  '(4 5 6) amb $b  ^a ^b * 10 eq require  ^a ^b  =>  2 5
;;   7 amb  fails  expected a list, found 7
1 ($items $state
  ^items plain-pair? (^items nil?) or
    (^state  ^state choices ^items ^state cons cons with-choices  backtrack)
    (^state '(expected a list, found) ^items 1 list append with-error)
  ifelse
) make-word $amb

;; require ( flag -- )
;; Goes back to the last choice unless the flag is `t`. With no choice left it is an error.
;;   '(a b) amb dup print 'b eq require  prints  a b
;;   '(1 2) amb 3 eq require  fails  no choice is left
1 (^backtrack unless) make-word $require

(^amb 'amb add-word  ^require 'require add-word)
