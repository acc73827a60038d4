;;; Lazy evaluation
;
; `#with lazy` adds promises, which are memoised thunks. Plain Forsp cannot memoise, since it has no
; mutation. Here each promise has a number, and the variation's data holds a dictionary from those
; numbers to the values computed so far.

#use machine
#use dictionary

('values '() state-get) $values

; ( number -- word ) makes the word that runs after a promise's thunk, and stores the thunk's value.
; If the thunk has forced its own promise meanwhile, the value that was stored first is kept.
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
