;;; The ten primitives, again
;
; Each takes its operands from the evaluator's stack and lets the level below do the work, errors
; included. They only have to see to it that a record never shows itself as a pair.

; ( value -- value ) lets pass anything but a record.
($value ^value record? (^value 'pair expected) (^value) ifelse) $exposed

; ( value -- number )
($value
  ^value interpreted? 4 (^value builtin? (^value builtin-original) (^value) ifelse tag) ifelse
) $tag-of

; ( env stack -- env stack )
($stack $env
  ^env ^stack take-one $name
  ^name atom? (^env ^name lookup) (^name push) ifelse cons
) $do-push

(take-two $name $value $stack release ^value ^name bind admit ^stack) $do-pop

(take-one 't eq (take-two $b $a ^b cons ^a cons) when) $do-cswap

; ( env action name -- env ) adds a builtin for what `name` means below.
($name ^name below make-builtin ^name bind) $add-builtin

'()
(take-one print)            'print add-builtin
(read cons)                 'read  add-builtin
^do-pop                     'pop   add-builtin
^do-push                    'push  add-builtin
(take-one tag-of cons)      'tag   add-builtin
(take-two cons cons)        'cons  add-builtin
^do-cswap                   'cswap add-builtin
(take-one exposed cdr cons) 'cdr   add-builtin
(take-one exposed car cons) 'car   add-builtin
(take-two eq cons)          'eq    add-builtin
$primitives

; Whoever calls `compute` may also pass in closures and primitives of their own level. A primitive
; has its builtin. A closure runs below, on the stack laid out over a fence that we gather back to.

($primitive
  ^primitives (cdr builtin-original ^primitive eq) filter car cdr builtin-action force
) $call-primitive

($closure $stack
  '() '() cons $fence
  ^fence  ^stack reverse () each  closure
  '() ($gather $items $item ^item ^fence eq ^items (^items ^item cons gather) ifelse) Y reverse
) $call-closure

; ( env stack value -- env stack ) calls anything but a closure of ours. Plain data is pushed.
($value
  ^value builtin? (^value builtin-action $action action) (
  ^value primitive? (^value call-primitive) (
  ^value closure? (^value call-closure)
    (^value cons)
  ifelse) ifelse) ifelse
) $perform
