;;; The seed's words
;
; Everything in the sources rests on ten primitives and `quote`. The seed provides them: it is the
; small interpreter, written in another language, that the bootstrap starts from. This file has no
; code. It only documents those words.
;
; A program is a list of forms, run left to right against a stack. A number pushes itself. A list
; pushes a closure: the list as its body, with the environment (the bindings in force) where the list
; stands. An atom, which Lisp calls a symbol, is looked up. Its value is run if it is a closure or a
; primitive, and pushed otherwise.
;
; A stack effect such as `( a b -- c )` lists what a word takes and what it leaves, with the top of
; the stack on the right. After `=>`, an example shows the whole stack in the same order.

;; quote ( -- form ) special
;; Pushes the next form of the code instead of running it.
;;   quote apple  =>  apple

;; ' ( -- form ) special
;; `'x` reads as `quote x`.
;;   'apple '(1 2)  =>  apple (1 2)

;; $ ( value -- ) special
;; `$x` reads as `quote x pop`: it binds `x` to the top value for the rest of the body.
;;   5 $x x x  =>  5 5

;; ^ ( -- value ) special
;; `^x` reads as `quote x push`: it pushes the value of `x` without running it.
;;   (1 2) $f ^f  =>  CLOSURE<(1 2)>

;; eq ( a b -- flag )
;; Leaves `t` if `a` and `b` are the same object or equal numbers, and `()` otherwise.
;;   'a 'a eq  '(1) '(1) eq  =>  t ()

;; car ( pair -- first )
;; The first half of a pair, which is the first item of a list.
;;   '(1 2 3) car  =>  1

;; cdr ( pair -- rest )
;; The second half of a pair, which is the rest of a list.
;;   '(1 2 3) cdr  =>  (2 3)

;; cswap ( a b flag -- b a )
;; Swaps `a` and `b` if `flag` is the atom `t`, and touches nothing otherwise.
;;   1 2 't cswap  =>  2 1
;;   1 2 '() cswap  =>  1 2

;; cons ( rest first -- pair )
;; Makes a pair, which puts `first` in front of the list `rest`.
;;   '(2 3) 1 cons  =>  (1 2 3)

;; tag ( value -- number )
;; The kind of a value: nil 0, atom 1, number 2, pair 3, closure 4, primitive 5.
;;   'a tag  (1) tag  =>  1 4

;; push ( name -- value )
;; Pushes what `name` stands for. For an atom, that is the value bound to it. A number stands for the
;; pair of its lowest bit and the rest of its bits, and such a pair stands for the number.
;;   7 $x 'x push  =>  7
;;   6 push  =>  (() . 3)
;;   3 't cons push  =>  7

;; pop ( value name -- )
;; Binds `name` to `value` for the rest of the body that calls it.
;;   7 'x pop x  =>  7

;; read ( -- form )
;; Reads the next form of the program's file, and after that of standard input.
;;   read  given  (a b) c  =>  (a b)

;; print ( value -- )
;; Writes a value and a newline.
;;   '(a b) print  prints  (a b)
