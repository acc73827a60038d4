;;; Lazy evaluation
;
; `#with lazy` gives promises that remember their values. Plain Forsp cannot, since nothing in it ever
; changes. Here each promise has a number, and the variation's data is a dictionary of their values.

#use machine
#use dictionary

('values '() state-get) $values

; ( number -- word ) makes the word that follows a promise's thunk, and keeps its value. A thunk may
; have forced its own promise on the way, and then that first value stays.
($number
  1 ($value $state  ^state values ^number ^value dict-get $value
    ^state 'values  ^state values ^number ^value dict-put  state-put  ^value give
  ) make-word
) $keeper

;; delay ( thunk -- closure )
;; Makes a closure that runs the thunk at most once, and gives its one value each time.
;;   ('working print 42) delay $answer  answer print  answer print  prints  working 42 42
;;   (1 0 /) delay drop  =>
1 ($thunk $state  ^state 'promises 0 state-get $number
  0 ($now
    ^now values ^number dict-has? (^now  ^now values ^number '() dict-get  give)
                                  (^now ^number keeper run-next ^thunk run-next)
    ifelse
  ) make-word $promise
  ^state 'promises ^number 1 + state-put  ^promise give
) make-word $delay

(^delay 'delay add-word)
