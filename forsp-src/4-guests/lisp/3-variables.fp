;;; Lisp: variables
;
; Analysis turns a form into a node, a closure with the effect `( globals env -- globals value )`.
; The globals stay on the stack, beneath whatever is going on, and `define` leaves newer ones there.
;
;     globals   (redefined defined . standard)   three tables; the first hides names of the last
;     env       (value …)                        the local variables, innermost first
;     scope     (globals names slot …)           what analysis knows: a slot for each item of `env`
;
; A slot is a variable's name. But the definitions of one body share a slot, so that they can see
; each other: that slot is a table of their names, and its item in `env` a table of their values.

'(absent) $absent

($standard ^standard '() cons '() cons) $fresh-globals   ; ( standard -- globals )
^car $redefined  (cdr car) $defined  (cdr cdr) $standard

; ( globals key value -- globals )
($value $key $globals
  ^globals standard ^key ^absent table-get ^absent eq
    (^globals standard  ^globals defined ^key ^value table-put cons  ^globals redefined cons)
    (^globals cdr  ^globals redefined ^key ^value table-put cons)
  ifelse
) $define-global

; ( name -- )
($name  ^name brief
  ^name spelling car 34 eq '(_ is not defined, and this Lisp has no strings) '(_ is not defined)
  ifelse complain
) $undefined

; ( globals key -- node ). Standard names are seldom redefined, so their search is over at once.
($key standard ^key ^absent table-get $original
  ^original ^absent eq (
    ($_ $globals  ^globals  ^globals defined ^key ^absent table-get $value
      (^value) (^key car undefined) ^value ^absent eq cswap $_ $go go)
  ) (
    ($_ $globals  ^globals  ^globals redefined ^key ^original table-get)
  ) ifelse
) $global-node

($globals '(()) ^globals cons) $top-scope   ; ( globals -- scope )
^car $scope-globals  (cdr car) $scope-names  (cdr cdr) $scope-slots

; ( names table -- table ) makes a table serve as a set.
((atom-key 't table-put) fold) $add-names
('() table-get) $has-name?   ; ( table key -- flag )

; ( scope names slots -- scope ) adds slots, the last of them innermost, which hold these names.
($slots $names $scope
  ^slots ^scope scope-slots pour  ^names ^scope scope-names add-names cons  ^scope scope-globals cons
) $extend-scope

; ( scope names -- scope )
(dup extend-scope) $with-variables
($names ^names '() ^names '() add-names cons extend-scope) $with-definitions

; A closure cannot be made to contain itself. So a function that a body defines is kept as a recipe,
; and each use makes it at home among the definitions as they then stand, its own included.
'(recipe) $recipe

; ( env key value -- env ) adds a definition to the innermost slot.
($value $key $env
  ^value kind-of 'compound eq (value $_ $_ ^env eq) and (^value ^recipe cons) (^value) ifelse $kept
  ^env cdr  ^env car ^key ^kept table-put cons
) $define-local

; ( env key -- value ) is the opposite.
($key $env  ^env car ^key ^absent table-get $kept
  ^kept ^absent eq (^key car brief '(_ is used before its definition) complain) when
  ^kept pair? (^kept car ^recipe eq) and
    (^kept cdr force $about $action $_  ^env ^action ^about make-callable)
    (^kept)
  ifelse
) $defined-value

; ( slots key -- node )
($local-node $key $slots  ^slots car $slot
  ^slot ^key car eq                           (^car) (
  ^slot pair? (^slot ^key has-name?) and      ((^key defined-value))
                                              (^slots cdr ^key local-node $further (cdr further))
  ifelse) ifelse
) rec $local-node

; ( scope name -- node )
(atom-key $key $scope
  ^scope scope-names ^key has-name?
    (^scope scope-slots ^key local-node)
    (^scope scope-globals ^key global-node)
  ifelse
) $variable-node

; ( scope name -- value ) is what a global name means during analysis, or else `()`.
(atom-key $key $scope  ^scope scope-globals $globals
  ^scope scope-names ^key has-name? '() (
    ^globals standard ^key '() table-get $value
    ^globals redefined ^key ^value table-get $value
    ^globals defined ^key ^value table-get
  ) ifelse
) $known-value
