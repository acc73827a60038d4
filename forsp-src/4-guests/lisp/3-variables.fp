;;; Lisp: variables
;
; Analysis turns a form into a node, a closure with the effect `( globals env -- globals value )`.
; The globals stay on the stack, beneath whatever is going on, and `define` leaves newer ones there.
;
;     globals   (redefined defined . standard)   three tables; the first hides names of the last
;     env       (value …)                        the local variables, innermost first
;     scope     (globals places . depth)         what analysis knows; `env` will have `depth` items
;     place     (kind . depth)                   which item holds a name, counting from the outermost
;
; An item is a variable's value. But the definitions of one body share an item, so that they can see
; each other: a table of their values. The kind of a place is `variable` or `definition`.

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

($globals cons ^globals cons) $make-scope   ; ( depth places globals -- scope )
^car $scope-globals  (cdr car) $scope-places  (cdr cdr) $scope-depth

($globals 0 '() ^globals make-scope) $top-scope          ; ( globals -- scope )
($key scope-places ^key '() table-get) $place-of         ; ( scope key -- place ), or `()`

; ( scope names kind -- scope ) adds one item, which holds these names.
($kind $names $scope  ^scope scope-depth successor $depth
  ^depth  ^names ^scope scope-places (atom-key ^depth ^kind cons table-put) fold
  ^scope scope-globals make-scope
) $with-item

; ( scope names -- scope )
(($name '() ^name cons 'variable with-item) each) $with-variables
('definition with-item) $with-definitions

; A closure cannot be made to contain itself. So a function that a body defines is kept as a recipe,
; and each use makes it at home among the definitions as they then stand, its own included.
'(recipe) $recipe

; ( env key value -- env ) adds a definition to the innermost item.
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

; ( node step count -- node ) does `step` so many times first. Each bit of the count stands for twice
; as many steps as the one before.
($after $count $step $node
  ^count 0 eq (^node) (
    ^count push car ((step node)) (^node) ifelse  (step step) ^count push cdr after
  ) ifelse
) rec $after

; ( scope name -- node )
(atom-key $key $scope  ^scope ^key place-of $place
  ^place nil? (^scope scope-globals ^key global-node) (
    ^place car 'variable eq (^car) ((^key defined-value)) ifelse
    ^cdr  ^scope scope-depth ^place cdr -  after
  ) ifelse
) $variable-node

; ( scope name -- value ) is what a global name means during analysis, or else `()`.
(atom-key $key $scope  ^scope scope-globals $globals
  ^scope ^key place-of pair? '() (
    ^globals standard ^key '() table-get $value
    ^globals redefined ^key ^value table-get $value
    ^globals defined ^key ^value table-get
  ) ifelse
) $known-value
