;;; Lisp: analysis
;
; From a form to its node. All looking at syntax and searching for local names happens here, once.
; A node whose last act is to run another node makes a Forsp tail call, and so a Lisp one.
;
; Nodes are the hot code, and pick with a bare `else then flag cswap $_`.

($value ($_ ^value)) $constant-node   ; ( value -- node )

; ( scope form -- special ) is the special form that `form` starts with, or `()`.
($form $scope
  ^form pair? (^form car) '() ifelse $head
  ^head atom? (^scope ^head known-value) (^head) ifelse $value
  ^value kind-of 'special eq (^value) '() ifelse
) $special-of

; ( scope form special -- node )
($special special $_ $analyser $_ analyser) $special-node

; ( nodes -- node ) runs them left to right, for a list of their values.
(reverse ($_ '()) ($first $rest ($env ^env first $value ^env rest ^value cons)) fold) $list-node

; ( scope form operator arguments -- node ). A special form is a value like any other, and so may
; turn up here after all. Then the form is analysed again, as that.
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

; Most calls give two arguments to a builtin such as `+`. Such a builtin has a shortcut, a word
; `( a b site -- value )` that needs no list. It is taken while no standard name is redefined.

; ( scope form -- shortcut ) is `()` if there is none for this call.
($form $scope
  ^form car atom? (^form length 3 eq) and (^scope ^form car place-of nil?) and
    (^scope scope-globals standard ^form car atom-key '() table-get) '() ifelse $callee
  ^callee kind-of 'builtin eq (callee $_ $_) '() ifelse
) $shortcut-of

; ( call arguments shortcut site -- node ), where `call` is the node that goes the long way.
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

; ( scope forms join empty -- node ) joins nodes from the right by `join ( rest first -- node )`.
($empty $join $forms $scope
  ^forms ($form ^scope ^form analyse) map reverse $nodes
  ^nodes nil? (^empty constant-node) (^nodes cdr ^nodes car ^join fold) ifelse
) $joined-node

($first $rest ($env ^env first $_ ^env rest)) $then-node   ; ( rest first -- node )

; ( scope forms -- node ) runs each, for the value of the last.
(^then-node '() joined-node) $sequence-node

; ( test then else -- node )
($else $then $test
  ($env  ^env test $value  ^env  ^then ^else ^value ^false eq cswap $_ $go go)
) $if-node

; ( rest first -- node ) gives the value of `first` unless that is false.
($first $rest
  ($env  ^env first $value  (^value) (^env rest) ^value ^false eq cswap $_ $go go)
) $or-node

; ( globals form site -- globals value )
($site $form $globals
  ^globals ^form ^site top-scope ^form analyse $node  ^globals '() node
) $evaluate

; ( globals procedure arguments site -- globals value )
($site $arguments $procedure  procedure $_ $action $home  ^site ^arguments ^home action) $apply
