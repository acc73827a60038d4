;;; Logic
;
; Predicates, and ways to combine them. The atom `t` is true, because it is the one flag on which
; `cswap` swaps. Everything else is false, and a test that fails leaves `()`. Needs the control words.

;; nil? ( value -- flag )
;; Is it the empty list?
;;   '() nil?  0 nil?  =>  t ()
('() eq) $nil?

;; not ( flag -- flag )
;; Leaves `()` for `t`, and `t` for anything else.
;;   't not  '() not  =>  () t
('t eq '() eq) $not

;; and ( a b -- flag )
;; Forces `a`, and only if that gives `t` forces `b` for the answer.
;;   't '() and  =>  ()
;;   5 pair? (5 car 1 eq) and  =>  ()
($b force ^b '() ifelse) $and

;; or ( a b -- flag )
;; Forces `a`, and only if that does not give `t` forces `b` for the answer.
;;   '() 't or  =>  t
;;   '() nil? ('() car 1 eq) or  =>  t
($b force 't ^b ifelse) $or

;; atom? ( value -- flag )
;; Is it an atom?
;;   'a atom?  1 atom?  =>  t ()
(tag 1 eq) $atom?

;; number? ( value -- flag )
;; Is it a number?
;;   1 number?  'a number?  =>  t ()
(tag 2 eq) $number?

;; pair? ( value -- flag )
;; Is it a pair?
;;   '(1) pair?  '() pair?  =>  t ()
(tag 3 eq) $pair?

;; closure? ( value -- flag )
;; Is it a closure?
;;   (1) closure?  '(1) closure?  =>  t ()
(tag 4 eq) $closure?

;; primitive? ( value -- flag )
;; Is it one of the ten primitives?
;;   ^car primitive?  ^dup primitive?  =>  t ()
(tag 5 eq) $primitive?
