;;; Catching errors
;
; `#with catch` adds exceptions. `try` puts two forms in the code after its body: the word `end-try`,
; and a closure that recovers. If the body returns normally, `end-try` skips that closure. If the
; machine fails, `unwind` searches the waiting bodies for the nearest `end-try`, and runs the closure
; after it.
;
; So a handler is part of the continuation, and is removed or restored correctly by any jump that
; another variation makes.

#use machine

0 (dup state-code cdr with-code) make-word $end-try

;; try ( body handler -- ... )
;; Runs `body`. On an error or a `throw` it puts the stack back, pushes the error or the value, and
;; runs `handler`. `exit`, limits and errors of input and output are not caught.
;;   (6 7 *) (drop 0) try  =>  42
;;   1 (2 0 /) () try  =>  1 (division by zero)
;;   (5 car) (print) try  prints  (expected a pair, found 5)
;;   ('(oops) fail) () try  (nothing) () try  =>  (oops) (nothing is not bound)
2 ($handler $body $state
  ($failed ^failed ^state go-back ^failed state-error give ^handler run-next) $recover
  ^state ^state state-code ^recover cons with-code  ^end-try run-next  ^body run-next
) make-word $try

;; throw ( value -- )
;; Hands the value to the nearest `try`. If there is none, it fails with the value as its message.
;;   (1 'early throw 2) () try  =>  early
;;   (('a throw) (drop 'b throw) try) () try  =>  b
;;   'lost throw  fails  lost
1 ^with-error make-word $throw

; ( state code calls -- state ) searches `code` and then the waiting bodies for one whose next form is
; `end-try`, and recovers there.
($unwind $calls $code
  ^code pair? (^code car ^end-try eq) and (^code cdr car force)
  (^calls pair?)                          (^calls car car ^calls cdr unwind) elif
                                          () ifelse
) rec $unwind

( ^try 'try add-word  ^throw 'throw add-word $step
  (step $state  ^state  ^state failed? (^state state-code ^state state-calls unwind) when) )
