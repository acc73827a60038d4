;;; Lisp: the builtins for lists
;
; A builtin that calls a Lisp procedure must thread the globals through every call, on the stack. So
; these loop with `each`, whose function has the whole stack to itself.

; ( table name -- table ) adds a selector such as `cadr`, built from the letters of its name. 97 is
; `a`.
($name  ^name 'pair checker $check
  '(any) ^name cons
  ^name spelling cdr reverse cdr ($_) ($letter $earlier
    ^letter 97 eq (^car) (^cdr) ifelse $part
    ($site ^site earlier ^site check part)
  ) fold  fallible
) $selector

; ( list index site -- tail )
($site $index $whole
  ($tail $n $list
    ^n 0 eq       (^list)
    (^list pair?) (^list cdr ^n 1 - tail) elif
                  (^whole brief ^index '(_ has no item at index _) ^site blame) ifelse
  ) rec $tail
  ^whole ^index tail
) $list-tail

; ( list index site -- item )
($site $index $list  ^list ^index ^site list-tail $tail
  ^tail pair? (^tail car) (^list brief ^index '(_ has no item at index _) ^site blame) ifelse
) $list-ref

; ( lists site -- list ). The last may be anything, and becomes the tail.
($site reverse $lists  'append 'list checker $check
  ^lists nil? '() (^lists cdr ^lists car ($front $back ^front ^site check ^back append) fold) ifelse
) $append-all

; ( list test -- tail ) starts at the first item that passes.
($find $test $list ^list nil? (^list car test) or ^list (^list cdr ^test find) ifelse) rec $find

; ( globals item list same? site -- globals value ) for `member`, and for `assoc`.
($_ $same? $list $item
  ^list ($other ^item ^other same?) find $tail  ^tail nil? (^false) ^tail ifelse
) $find-member
'assoc 'pair checker $check-row
($site $same? $list $key
  ^list ($row ^key ^row ^site check-row car same?) find $tail  ^tail nil? (^false) (^tail car) ifelse
) $find-row

; ( search -- word ) makes a builtin that compares with `eq?`.
($search ($site ^same? ^site search)) $by-identity

; ( search -- word ) makes a builtin that compares with its optional procedure argument, or else with
; `equal?`.
($search
  ($site $procedure
    ^procedure ^absent eq (^alike?) (($b $a ^procedure ^a ^b 2 list ^site apply ^false eq not)) ifelse
    ^site search)
) $by-test

; ( first others -- rows ) transposes the lists: a row of their first items, a row of their second,
; and so on.
($rows $lists
  ^lists ^nil? any? '() (^lists ^cdr map rows ^lists ^car map cons) ifelse
) rec $rows
(swap cons rows) $rows

; ( globals procedure first others site -- globals values )
($site rows $rows $procedure
  '() ^rows ($row $values ^procedure ^row ^site apply $value ^values ^value cons) each reverse
) $map-rows

; ( globals procedure list site -- globals list )
($site $list $procedure
  '() ^list ($item $kept
    ^procedure '() ^item cons ^site apply ^false eq ^kept (^kept ^item cons) ifelse
  ) each reverse
) $keep-if

; ( globals procedure initial list site -- globals value )
($site $items $initial $procedure
  ^initial ^items ($item $result ^procedure ^result ^item 2 list ^site apply) each
) $fold-left
($site $items $initial $procedure
  ^initial ^items reverse ($item $result ^procedure ^item ^result 2 list ^site apply) each
) $fold-right

; ( globals procedure first rest site -- globals value ) is Lisp's `apply`, whose last argument is a
; list of further arguments.
($site swap cons reverse $backward
  ^backward cdr  ^backward car ^site 'apply 'list checker force  pour ^site apply
) $apply-spread

'(car pair)                         ^car                                builtin
'(cdr pair)                         ^cdr                                builtin
'(cons any any)                     ($rest $first ^rest ^first cons)    builtin
'(list & any)                       ()                                  builtin
'(length list)                      ^length                             builtin
'(reverse list)                     ^reverse                            builtin
'(append & any)                     ^append-all                         fallible
'(list-tail any number)             ^list-tail                          fallible
'(list-ref any number)              ^list-ref                           fallible
'(memq any list)                    ^find-member by-identity            fallible
'(memv any list)                    ^find-member by-identity            fallible
'(member any list ? function)       ^find-member by-test                fallible
'(assq any list)                    ^find-row by-identity               fallible
'(assv any list)                    ^find-row by-identity               fallible
'(assoc any list ? function)        ^find-row by-test                   fallible
'(map function list & list)         ^map-rows                           fallible
'(for-each function list & list)    (map-rows drop '())                 fallible
'(filter function list)             ^keep-if                            fallible
'(fold-left function any list)      ^fold-left                          fallible
'(fold-right function any list)     ^fold-right                         fallible
'(apply function any & any)         ^apply-spread                       fallible
'(caar cadr cdar cddr caadr cadar caddr cdddr cadddr) ^selector each

; Programs often define the rarer selectors themselves, and redefining a standard name would turn the
; shortcuts off. So each of these is added only if the program does not define it.
'(caaar cdaar cdadr cddar caaaar caaadr caadar caaddr cadaar cadadr caddar cdaaar cdaadr cdadar cdaddr
  cddaar cddadr cdddar cddddr)
($name ^own-names ^name has-name? (^name selector) unless) each
