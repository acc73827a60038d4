;;; Lisp: analysis
;
; Analysis turns a form into its node. All inspection of syntax and all lookup of local names happens
; here, once, and not each time the code runs. A node that ends by running another node makes a Forsp
; tail call, so Lisp's tail calls take no space either.
;
; Nodes are the hot code, so they choose with `else then flag cswap $_` instead of `ifelse`.

($value ($_ ^value)) $constant-node   ; ( value -- node )

; ( scope form -- special ) is the special form that `form` starts with, or `()`.
($form $scope
  ^form pair? (^form car) '() ifelse $head
  ^head atom? (^scope ^head known-value) (^head) ifelse $value
  ^value kind-of 'special eq (^value) '() ifelse
) $special-of

; ( scope form special -- node )
($special special $_ $analyser $_ analyser) $special-node

; ( nodes -- node ) makes a node that runs the nodes left to right, and gives the list of their
; values.
(reverse ($_ '()) ($first $rest ($env ^env first $value ^env rest ^value cons)) fold) $list-node

; ( scope form operator arguments -- node ) makes the node for a call. Special forms are first-class
; values, so the operator may turn out at run time to be one. Then the form is analysed again, as that
; special form.
($arguments $operator $form $scope  ^scope scope-site $site
  (brief '(_ is not a function) ^site blame) $refuse
  ($env  ^env operator $callee
    (^callee refuse)
    ( callee $about $action $home
      (^env arguments $values  ^site ^values ^home action)
      (^about car 'special eq (^scope ^form action $node ^env node) (^callee refuse) ifelse)
      ^home 'inert eq cswap $_ $go go )
    ^callee tag 4 eq cswap $_ $go go )
) $call-node

; Most calls give two arguments to a builtin such as `+`. Such a builtin has a shortcut: a fast path
; `( a b site -- value )` that needs no argument list. Shortcuts are used as long as no standard name
; has been redefined.

; ( scope form -- shortcut ) is `()` if there is none for this call.
($form $scope
  ^form car atom? (^form length 3 eq) and (^scope ^form car place-of nil?) and
    (^scope scope-globals standard ^form car atom-key '() table-get) '() ifelse $callee
  ^callee kind-of 'builtin eq (callee $_ $_) '() ifelse
) $shortcut-of

; ( call arguments shortcut site -- node ), where `call` is the ordinary node to fall back on.
($site $shortcut $arguments $call  ^arguments car $left  ^arguments second $right
  ($env $globals  ^globals ^env
    ^call (left $a ^env right $b ^a ^b ^site shortcut)
    ^globals redefined '() eq cswap $_ $go go)
) $shortcut-node

; ( scope form -- node )
($analyse $form $scope
  ^form atom?       (^scope ^form variable-node)
  (^form pair? not) (^form constant-node) elif
  ( ^scope ^form inside $scope  ^scope scope-site $site
    ^form list? (^form brief '(_ has a dot, so it cannot be evaluated) ^site blame) unless
    ^scope ^form special-of $special
    ^special nil? (
      ^form ($part ^scope ^part analyse) map $nodes
      ^scope ^form ^nodes car ^nodes cdr list-node call-node
      ^scope ^form shortcut-of $shortcut
      ^shortcut nil? (^nodes cdr ^shortcut ^site shortcut-node) unless
    ) (^scope ^form ^special special-node) ifelse
  ) ifelse
) rec $analyse

; ( scope forms join empty -- node ) analyses the forms, and folds their nodes from the right with
; `join ( rest first -- node )`. With no forms, the node gives `empty`.
($empty $join $forms $scope
  ^forms ($form ^scope ^form analyse) map reverse $nodes
  ^nodes nil? (^empty constant-node) (^nodes cdr ^nodes car ^join fold) ifelse
) $joined-node

($first $rest ($env ^env first $_ ^env rest)) $then-node   ; ( rest first -- node )

; ( scope forms -- node ) makes a node that runs the forms in order, and gives the value of the last.
(^then-node '() joined-node) $sequence-node

; ( test then else -- node )
($else $then $test
  ($env  ^env test $value  ^env  ^then ^else ^value ^false eq cswap $_ $go go)
) $if-node

; ( rest first -- node ) makes a node that gives the value of `first`, or runs `rest` if that value is
; false.
($first $rest
  ($env  ^env first $value  (^value) (^env rest) ^value ^false eq cswap $_ $go go)
) $or-node

; ( globals form site -- globals value )
($site $form $globals
  ^globals ^form ^site top-scope ^form analyse $node  ^globals '() node
) $evaluate

; ( globals procedure arguments site -- globals value )
($site $arguments $procedure  procedure $_ $action $home  ^site ^arguments ^home action) $apply
