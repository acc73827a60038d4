;;; Lisp: the builtins for lists
;
; Those that call a procedure keep the globals on top of the stack as they go, and so loop with
; `each`, which leaves the stack to its function.

; ( table name -- table ) adds a word like `cadr`, whose letters say what it does.
($name  ^name 'pair checker $check
  '(any) ^name cons
  ^name spelling cdr reverse cdr () ($letter $earlier
    ^letter 97 eq ((earlier check car)) ((earlier check cdr)) ifelse
  ) fold  builtin
) $selector

; ( list index -- tail )
($index $whole
  ($tail $n $list
    ^n 0 eq (^list) (^list pair? (^list cdr ^n 1 - tail) (
      ^whole brief ^index '(_ has no item at index _) complain
    ) ifelse) ifelse
  ) rec $tail
  ^whole ^index tail
) $list-tail

; ( list index -- item )
($index $list  ^list ^index list-tail $tail
  ^tail pair? (^tail car) (^list brief ^index '(_ has no item at index _) complain) ifelse
) $list-ref

; ( lists -- list ). The last may be anything, and becomes the tail.
(reverse $lists  'append 'list checker $check
  ^lists nil? '() (^lists cdr ^lists car ($front $back ^front check ^back append) fold) ifelse
) $append-all

; ( list test -- tail ) starts at the first item that passes.
($find $test $list ^list nil? (^list car test) or ^list (^list cdr ^test find) ifelse) rec $find

; ( same? -- word ) for `member`, and for `assoc`.
($same? ($list $item ^list (^item same?) find)) $member-by
($same?  'assoc 'pair checker $check
  ($list $key ^list (check car ^key same?) find $tail  ^tail nil? '() (^tail car) ifelse)
) $assoc-by

; ( first others -- rows ) lists the first items of all the lists, then the second, and so on.
($rows $lists
  ^lists ^nil? any? '() (^lists ^cdr map rows ^lists ^car map cons) ifelse
) rec $rows
(swap cons rows) $rows

; ( globals procedure rows -- globals values )
($rows $procedure
  '() ^rows ($row $values ^procedure ^row apply $value ^values ^value cons) each reverse
) $map-rows

; ( globals procedure list -- globals list )
($list $procedure
  '() ^list ($item $kept
    ^procedure '() ^item cons apply nil? ^kept (^kept ^item cons) ifelse
  ) each reverse
) $keep-if

; ( globals procedure initial list -- globals value )
($items $initial $procedure
  ^initial ^items ($item $result ^procedure ^result ^item 2 list apply) each
) $fold-left
($items $initial $procedure
  ^initial ^items reverse ($item $result ^procedure ^item ^result 2 list apply) each
) $fold-right

; ( globals procedure first rest -- globals value ). The last argument is a list of further ones.
(swap cons reverse $backward
  ^backward cdr  ^backward car 'apply 'list checker force  pour apply
) $apply-spread

'(car pair)                         ^car                                builtin
'(cdr pair)                         ^cdr                                builtin
'(cons any any)                     ($rest $first ^rest ^first cons)    builtin
'(list & any)                       ()                                  builtin
'(length list)                      ^length                             builtin
'(reverse list)                     ^reverse                            builtin
'(append & any)                     ^append-all                         builtin
'(list-tail any number)             ^list-tail                          builtin
'(list-ref any number)              ^list-ref                           builtin
'(memq any list)                    ^same? member-by                    builtin
'(member any list)                  ^alike? member-by                   builtin
'(assq any list)                    ^same? assoc-by                     builtin
'(assoc any list)                   ^alike? assoc-by                    builtin
'(map function list & list)         (rows map-rows)                     builtin
'(for-each function list & list)    (rows map-rows drop '())            builtin
'(filter function list)             ^keep-if                            builtin
'(fold-left function any list)      ^fold-left                          builtin
'(fold-right function any list)     ^fold-right                         builtin
'(apply function any & any)         ^apply-spread                       builtin
'(caar cadr cdar cddr caadr cadar caddr cdddr cadddr) ^selector each
