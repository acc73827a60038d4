;;; The ten primitives, again
;
; Each takes its operands from the evaluator's stack and lets the level below do the work, errors
; included. They only have to see to it that a record never shows itself as a pair.

; ( value -- number )
($value
  (^value tag) (^value builtin? (^value builtin-original tag) 4 ifelse)
  ^value record? cswap $_ $go go
) $tag-of

; ( env action name -- env ) binds `name` to a builtin.
($name ^name below make-builtin ^name cons cons) $add-builtin

; ( env stack -- env stack )
(take-one $name take-one $value $stack release ^value ^name cons cons admit ^stack) $do-pop
(take-one $name $stack $env
  ^env ^stack  ^name atom? (^env ^name lookup) (^name push) ifelse cons
) $do-push

; A name is found the sooner the later it was bound. Lines like this bring the busiest to the front.
^exposed $exposed  ^cdr $cdr  ^car $car  ^eq $eq  ^cswap $cswap  ^cons $cons  ^take-one $take-one

; ( -- env )
( '()
  (take-one print)                                                      'print add-builtin
  (read cons)                                                           'read  add-builtin
  ^do-pop                                                               'pop   add-builtin
  ^do-push                                                              'push  add-builtin
  (take-one tag-of cons)                                                'tag   add-builtin
  (take-one $first take-one ^first cons cons)                           'cons  add-builtin
  (take-one $flag
    () (take-one $b take-one $a ^b cons ^a cons) ^flag cswap $_ $go go) 'cswap add-builtin
  (take-one exposed cdr cons)                                           'cdr   add-builtin
  (take-one exposed car cons)                                           'car   add-builtin
  (take-one $b take-one ^b eq cons)                                     'eq    add-builtin
) $primitives

; Whoever calls `compute` may also pass in closures and primitives of their own level. A primitive
; has its builtin. A closure runs below, on the stack laid out over a fence that we gather back to.
; If the depth is then not what it was, the closure has reached past the fence.

($primitive
  primitives (cdr builtin-original ^primitive eq) filter car cdr builtin-action force
) $call-primitive

($closure reverse $values
  (stack length) $depth  depth $before  '() '() cons $fence
  ^fence  ^values () each  closure
  '() ($gather $items $item ^item ^fence eq ^items (^items ^item cons gather) ifelse) Y $after
  depth ^before eq (^after reverse) ('() 'underflow raise) ifelse
) $call-closure

; ( env stack value -- env stack ) calls anything but a record. Plain data is pushed.
($value
  ^value primitive? (^value call-primitive) (
  ^value closure?   (^value call-closure)
                    (^value cons)
  ifelse) ifelse
) $perform
