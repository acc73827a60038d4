;;; Lisp: variables
;
; Analysis turns a form into a node: a closure with the effect `( globals env -- globals value )`. It
; resolves each local variable to a lexical address, here called a place, so no local name is searched
; for in `env` at run time.
;
;     env       (item …)                                the run-time environment, innermost first
;     scope     (site globals assigned places . depth)  its compile-time counterpart; `depth` is the
;                                                       length that `env` will have
;     place     (kind . depth)                          a name's item, counting from the outermost
;
; There are three kinds of item. A `variable` is the value itself. A `cell` is a key in the globals. A
; `definition` is a table that all the internal definitions of one body share, so that they can refer
; to each other.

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

; ( globals key site -- node ) reads a global. For a standard name the node searches only `redefined`,
; which is usually empty.
($site $key standard ^key ^absent table-get $original
  ^original ^absent eq (
    ($_ $globals  ^globals  ^globals defined ^key ^absent table-get $value
      (^value) (^key car ^site undefined) ^value ^absent eq cswap $_ $go go)
  ) (
    ($_ $globals  ^globals  ^globals redefined ^key ^original table-get)
  ) ifelse
) $global-node

; Local functions may be recursive, but an immutable closure cannot contain itself. So a function that
; a body defines is stored as a recipe. Each lookup rebuilds the function from its recipe, with the
; current definitions as its environment, and those include its own.
'(recipe) $recipe

; ( env key value -- env ) adds a definition to the innermost item.
($value $key $env
  ^value kind-of 'compound eq (value $_ $_ ^env eq) and (^value ^recipe cons) (^value) ifelse $kept
  ^env cdr  ^env car ^key ^kept table-put cons
) $define-local

; ( env key site -- value ) looks up a definition in the innermost item, and rebuilds the function if
; it is a recipe.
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

; ( node step count -- node ) makes a node that runs `step` `count` times and then `node`. It works
; like exponentiation by squaring: for each bit of the count, `step` is composed with itself.
($after $count $step $node
  ^count 0 eq (^node) (
    ^count push car ((step node)) (^node) ifelse  (step step) ^count push cdr after
  ) ifelse
) rec $after

; ( scope place node -- node ) makes a node that drops items from `env` until the one at `place` is
; first, and then runs `node`.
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

; ( scope name -- value ) gives the value that a global name has at the time of analysis, and `()` for
; a local name.
($name $scope
  ^scope ^name place-of nil? (^scope scope-globals ^name atom-key fetch) '() ifelse
) $known-value
