;;; Lisp: variables
;
; Analysis turns a form into a node, a closure with the effect `( globals env -- globals value )`.
;
;     env       (item …)                                the local variables, innermost first
;     scope     (site globals assigned places . depth)  what analysis knows; depth is `env`'s length
;     place     (kind . depth)                          a name's item, counting from the outermost
;
; By its kind an item is a `variable`'s value, or a `cell`, or a table of values that each
; `definition` of one body shares with the others, so that they can see each other.

; ( depth places assigned globals site -- scope )
($site $globals $assigned cons ^assigned cons ^globals cons ^site cons) $make-scope
^car $scope-site  (cdr car) $scope-globals  (cdr cdr car) $scope-assigned
(cdr cdr cdr car) $scope-places  (cdr cdr cdr cdr) $scope-depth

; ( globals form site -- scope )
($site $form $globals 0 '() '() ^form add-assigned ^globals ^site make-scope) $top-scope

($form $scope ^scope cdr  ^scope scope-site ^form cons  cons) $inside   ; ( scope form -- scope )

($name scope-places ^name atom-key '() table-get) $place-of   ; ( scope name -- place ), or `()`
($name scope-assigned ^name has-name?) $assigned?             ; ( scope name -- flag )

; ( scope names kind -- scope ) adds one item, which holds these names.
($kind $names $scope  ^scope scope-depth successor $depth
  ^depth  ^names ^scope scope-places (atom-key ^depth ^kind cons table-put) fold
  ^scope scope-assigned ^scope scope-globals ^scope scope-site make-scope
) $with-item

; ( scope names kind -- scope ) adds an item for each name.
($kind ($name '() ^name cons ^kind with-item) each) $with-items

($site brief '(_ is used before its definition) ^site blame) $too-early   ; ( name site -- )

; ( globals key site -- node ). Standard names are seldom redefined, so their search ends at once.
($site $key standard ^key ^absent table-get $original
  ^original ^absent eq (
    ($_ $globals  ^globals  ^globals defined ^key ^absent table-get $value
      (^value) (^key car ^site undefined) ^value ^absent eq cswap $_ $go go)
  ) (
    ($_ $globals  ^globals  ^globals redefined ^key ^original table-get)
  ) ifelse
) $global-node

; A closure cannot be made to contain itself. So a function that a body defines is kept as a recipe,
; and each use makes it at home among the definitions as they then stand, its own included.
'(recipe) $recipe

; ( env key value -- env ) adds a definition to the innermost item.
($value $key $env
  ^value kind-of 'compound eq (value $_ $_ ^env eq) and (^value ^recipe cons) (^value) ifelse $kept
  ^env cdr  ^env car ^key ^kept table-put cons
) $define-local

; ( env key site -- value ) is the opposite.
($site $key $env  ^env car ^key ^absent table-get $kept
  ^kept ^absent eq (^key car ^site too-early) when
  ^kept pair? (^kept car ^recipe eq) and
    (^kept cdr force $about $action $_  ^env ^action ^about make-value)
    (^kept)
  ifelse
) $defined-value

; ( globals cell name site -- globals value )
($site $name $cell $globals  ^globals defined ^cell ^absent table-get $value
  ^globals  ^value ^absent eq (^name ^site too-early) (^value) ifelse
) $cell-value

; ( node step count -- node ) does `step` so many times first. Each bit of the count stands for
; twice as many steps as the one before.
($after $count $step $node
  ^count 0 eq (^node) (
    ^count push car ((step node)) (^node) ifelse  (step step) ^count push cdr after
  ) ifelse
) rec $after

; ( scope place node -- node ) runs `node` with the item of that place innermost.
($node $place $scope ^node ^cdr  ^scope scope-depth ^place cdr -  after) $at-place

; ( scope name -- node )
($name $scope  ^scope ^name place-of $place  ^name atom-key $key  ^scope scope-site $site
  ^place nil?               (^scope scope-globals ^key ^site global-node)
  (^place car 'variable eq) (^scope ^place ^car at-place) elif
  (^place car 'cell eq)     (^scope ^place (car ^name ^site cell-value) at-place) elif
                            (^scope ^place (^key ^site defined-value) at-place) ifelse
) $variable-node

; ( scope name node -- node ) stores the value of `node` in a global or a cell.
($node $name $scope  ^scope ^name place-of $place
  ^place nil? (^place car 'cell eq) or
    (^name brief '(_ can be changed only by `set!` under that name) ^scope scope-site blame) unless
  ^place nil? (^name atom-key $key ($_ ^key)) (^scope ^place ^car at-place) ifelse $key-in
  ($env  ^env node $value  ^env key-in ^value store  '())
) $store-node

; ( scope name -- value ) is what a global name means during analysis, or else `()`.
($name $scope
  ^scope ^name place-of nil? (^scope scope-globals ^name atom-key fetch) '() ifelse
) $known-value
