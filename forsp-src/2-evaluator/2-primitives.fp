;;; The ten primitives, again
;
; Each takes its operands from the evaluator's stack and lets the level below do the work, errors
; included. Only `push` and `pop` touch the environment. The others only have to make sure that a
; record never shows itself as a pair.

; ( value -- value ) fails if the value is a record.
($value ^value record? (^value 'pair expected) (^value) ifelse) $exposed

; ( value -- number ). 4 is the tag of a closure.
($value ^value record? not (^value tag) (^value builtin?) (^value builtin-original tag) elif 4 ifelse) $tag-of

; ( env stack -- env stack ). `push` of anything but an atom converts between a number and its bits.
(demand $name $stack $env
  ^env ^stack  ^name atom? (^env ^name lookup) (^name push) ifelse  give
) $do-push

; ( env stack -- env stack )
(demand $name demand $value $stack $env  ^env ^value ^name cons cons  ^stack) $do-pop

; ( env action name -- env ) binds `name` to a builtin. The builtin prints as the word of that name on
; the level below. If you add a builtin that the level below lacks, it prints as a closure.
($name $action  ^below ^name find-binding $binding
  ^action  ^binding pair? (^binding cdr) ((action)) ifelse  make-builtin  ^name cons cons
) $add-builtin

; ( -- env ) is the smallest environment, written from its last binding to its first.
( '()
  (demand print)                                        'print add-builtin
  (read give)                                           'read  add-builtin
  ^do-pop                                               'pop   add-builtin
  ^do-push                                              'push  add-builtin
  (demand tag-of give)                                  'tag   add-builtin
  (demand $first demand ^first cons give)               'cons  add-builtin
  (demand (demand $b demand $a ^b give ^a give) when)   'cswap add-builtin
  (demand exposed cdr give)                             'cdr   add-builtin
  (demand exposed car give)                             'car   add-builtin
  (demand $b demand ^b eq give)                         'eq    add-builtin
) $primitives
