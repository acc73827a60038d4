; Reduces terms of the lambda calculus to normal form, by normalisation by evaluation: it evaluates a
; term, and reads the value back as a term.
;
; A term is a name, `(fn x body)`, or an application `(f a b …)`. Forsp's own closures stand for
; functions, so there is no substitution to get wrong. Arguments wait as thunks, which gives normal
; order: a term that has a normal form reaches it.

($term  ^term pair? (^term car 'fn eq) and) $abstraction?
(1 nth) $parameter
(2 nth) $body

; A value is a closure `( thunk -- value )`, or it is stuck: a free name with the thunks that it was
; applied to, `(name thunk …)`.

; ( value thunk -- value )
($argument $value
  ^value closure? (^argument value) (^value ^argument 1 list append) ifelse
) $apply

; ( term env -- value ), where `env` is a list of `(name . thunk)`.
($evaluate $env $term
  ^term abstraction? (
    ($argument  ^term body  ^env ^argument ^term parameter cons cons  evaluate)
  )
  (^term pair?) (
    ^term cdr  ^term car ^env evaluate  ($argument (^argument ^env evaluate) apply) fold
  ) elif (
    ^env ^term assoc $binding
    ^binding nil? (^term 1 list) (^binding cdr force) ifelse
  ) ifelse
) rec $evaluate

; ( depth -- name ) names the parameter of a function that is nested `depth` deep: x0, x1 and so on.
; 120 is `x`.
(digits 120 cons intern) $name-at

; ( value depth -- term ). To see a function's body, apply it to a name that is stuck.
($read-back $depth $value
  ^value closure? (
    ^depth name-at $name
    'fn ^name  (^name 1 list) value ^depth 1 + read-back  3 list
  )
  (^value cdr nil?) (^value car) elif
  (^value cdr (force ^depth read-back) map ^value car cons) ifelse
) rec $read-back

; ( definitions -- env ), in which each sees those before it.
('() ($definition $env
  ^env  (^definition last ^env evaluate) ^definition car cons  cons
) fold) $define

'((zero   (fn f (fn x x)))
  (succ   (fn n (fn f (fn x (f (n f x))))))
  (two    (succ (succ zero)))
  (plus   (fn m (m succ)))
  (times  (fn m (fn n (fn f (m (n f))))))
  (first  (fn a (fn b a)))
  (share  (fn f (fn g (fn x (f x (g x))))))
  (omega  ((fn x (x x)) (fn x (x x)))))
define $definitions

(^definitions evaluate 0 read-back) $normalise

'(plus two (succ zero))  normalise print
'(times two two s z)     normalise print
'(share first first)     normalise print   ; S K K is the identity.
'(first done omega)      normalise print   ; The endless argument is never needed.
'((fn x (fn y x)) y)     normalise print   ; The free y is not captured.
