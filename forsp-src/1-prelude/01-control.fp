;;; Control
;
; The seed cannot branch or loop. After this file Forsp can do both, with nothing but closures and
; `cswap`. A branch is a thunk, a closure that delays some code, and to force a thunk is to run it.
; The first five definitions are Anthony Bonkoski's, and are part of his language.

;; force ( thunk -- ... )
;; Runs a closure. Any other value is left as it is.
;;   (1 2) force  3 force  =>  1 2 3
($x x) $force

;; if ( else then test -- ... )
;; Forces `test`, then forces `then` if it gave `t` and `else` otherwise.
;;   ('no) ('yes) (1 1 eq) if  =>  yes
(force cswap $_ force) $if

;; endif ( if test then else -- ... )
;; Hands three values to `if` in reverse, so that a choice can be written in reading order.
;;   ^if (1 2 eq) ('yes) ('no) endif  =>  no
($f $t $c $fn ^f ^t ^c fn) $endif

; A closure sees only the bindings made before it, so it cannot call itself by name. But it can take
; itself as an argument, which is the idea of the Y combinator. The thunk `(^x x)` delays that
; self-application until the recursive call is made.

;; Y ( fn -- ... )
;; Runs `fn` with, on top of the stack, a closure that does the same again.
;;   '(a b c) ($self $list ^if (^list cdr '() eq) (^list car) (^list cdr self) endif) Y  =>  c
($f ($x (^x x) f) ($x (^x x) f) force) $Y

;; rec ( fn -- closure )
;; Makes a recursive word of `fn`, which takes the word itself as its first `$name`.
;;   ($self $n ^if (^n 0 eq) 1 (^n 1 - self ^n *) endif) rec $factorial  5 factorial  =>  120
($g (^g Y)) $rec

;; ifelse ( flag then else -- ... )
;; Forces `then` if `flag` is `t` and `else` otherwise, in half the steps of `^if … endif`.
;;   1 2 eq ('yes) ('no) ifelse  =>  no
($else $then $flag ^else ^then ^flag cswap $_ $chosen chosen) $ifelse

; A choice of many arms needs no nesting: `flag (…) (test) (…) elif (test) (…) elif (…) ifelse`.

;; elif ( flag chosen test then -- flag chosen )
;; Adds an arm to a choice that `ifelse` ends. Unless `flag` is already `t`, it forces `test` for a
;; new flag, and `then` becomes the chosen arm.
;;   1 2 eq ('first) (2 2 eq) ('second) elif ('last) ifelse  =>  second
;;   't ('first) ('() car) ('second) elif ('last) ifelse  =>  first
;;   '() ('first) ('()) ('second) elif ('last) ifelse  =>  last
($then $test $chosen $flag ^flag (^flag ^chosen) (test ^then) ifelse) $elif
