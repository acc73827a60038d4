;;; Loops
;
; A loop is a word that calls itself by a tail call. Such a call takes no space, so a loop can run for
; any number of rounds. The state that changes between rounds lives on the stack. Needs control and
; arithmetic.

;; when ( flag body -- ... )
;; Forces `body` if `flag` is `t`.
;;   't (1) when  '() (2) when  =>  1
(() ifelse) $when

;; unless ( flag body -- ... )
;; Forces `body` if `flag` is not `t`.
;;   't (1) unless  '() (2) unless  =>  2
($body () ^body ifelse) $unless

;; while ( test body -- ... )
;; Runs `body` for as long as `test` gives `t`.
;;   1 (dup 100 <) (2 *) while  =>  128
($while $body $test
  test (body ^test ^body while) when
) rec $while

;; for ( from to body -- ... )
;; Runs `body` on each number from `from` up to, but not including, `to`.
;;   1 4 (print) for  prints  1 2 3
($body $to $from
  ($up $n ^n ^to eq (^n body ^n 1 + up) unless) rec $up
  ^from ^to < (^from up) when
) $for

;; times ( count body -- ... )
;; Runs `body` so many times.
;;   1 3 (2 *) times  =>  8
($body $count 0 ^count (drop body) for) $times
