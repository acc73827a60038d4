;;; Lisp: definitions, bodies and lambda
;
; The forms that make bindings. A body may define names of its own, which all its forms can see.

; ( form flag -- ) reports the form as malformed unless the flag is `t`.
($flag $form ^flag (^form brief '(_ is malformed) ^form 1 list blame) unless) $shaped

; ( form count -- ) reports the form as malformed unless it has at least `count` items.
($count $form ^form ^form ^count 1 - skip pair? shaped) $at-least

; ( analyser name -- special ), where the analyser is `( scope form -- node )`.
($name $analyser 'inert ^analyser ^name 'special cons make-value) $make-special

; ( scope form name -- flag )
($name special-of $special ^special closure? (^special about-of cdr ^name eq) and) $starts-with?

; ( form -- name ) for `(define name value)` and `(define (name parameter …) body …)`.
($form  ^form 3 at-least  ^form second $target
  ^target pair? (^target car) (^form ^form length 3 eq shaped ^target) ifelse $name
  ^form ^name atom? shaped  ^name
) $defined-name

; ( scope form function-node -- node ) gives the value that a definition defines.
($function-node $form  ^form inside $scope  ^form second $target
  ^target pair?
    (^scope ^target ^form skip-two function-node)
    (^scope ^form third analyse)
  ifelse
) $definition-node

; ( scope forms -- forms ) splices in the contents of each `begin`, which may hold definitions.
($open-begins $forms $scope
  ^forms reverse '() ($form $later
    ^scope ^form 'begin starts-with? (^form list?) and (^form cdr pair?) and
      (^scope ^form cdr open-begins ^later append)
      (^later ^form cons)
    ifelse
  ) fold
) rec $open-begins

; ( scope form -- flag )
($form ^form 'define starts-with? (^form list?) and) $definition?

; ( scope form -- flag ) holds for the definition of a function. Evaluating one runs none of the
; program's code.
($form $scope
  ^scope ^form definition?
  (^form second pair? (^scope ^form third 'lambda starts-with?) or) and
) $function-definition?

; ( scope forms -- flag ) holds if a body's definitions need cells. Recipes handle all recursion
; except in one case: a closure that is made and stored before a name that it mentions is defined.
;
; The test is conservative. `kept` is a table of the names that such a closure might mention, and
; `unrun` lists the functions defined since the last form that ran any code.
($forms $scope
  ($knotted? $forms $unrun $kept
    ^forms pair? (  ^forms car $form
      ^scope ^form function-definition? (^kept ^unrun ^form cons) (
        ^scope ^form definition? (^form skip-two) (^form) ifelse $code
        ^kept ^unrun ^code cons add-mentioned  '()
      ) ifelse $unrun $kept
      ^scope ^form definition? (^kept ^form defined-name has-name?) and
        (^kept ^unrun ^forms cdr knotted?) or
    ) and
  ) rec $knotted?
  '() '()  ^forms reverse (^scope swap definition? not) span drop reverse  knotted?
) $knotted?

; ( scope forms function-node -- node ) analyses the forms of a body, once its definitions have been
; added to the scope.
($statements $function-node $forms $scope  ^forms car $form
  (^forms cdr nil? ('() constant-node) (^scope ^forms cdr ^function-node statements) ifelse) $later
  ^scope ^form definition? (
    ^form defined-name $name  ^scope ^form ^function-node definition-node $node  later $rest
    ^scope ^name place-of car 'cell eq
      (^rest ^scope ^name ^node store-node then-node)
      (^name atom-key $key ($env ^env node $value  ^env ^key ^value define-local rest))
    ifelse
  ) (
    ^scope ^form analyse $node  ^forms cdr nil? (^node) (later ^node then-node) ifelse
  ) ifelse
) rec $statements

; ( scope forms function-node -- node )
($function-node $forms $scope  ^scope ^forms open-begins $forms
  ^forms (^scope swap definition?) filter ^defined-name map $names
  ^names nil? (^scope ^forms sequence-node)
  (^names (^scope swap assigned?) any? (^scope ^forms knotted?) or) (
    ^scope ^names 'cell with-items ^forms ^function-node statements $node
    (^names ($_ $env new-cell ^env swap cons) each node)
  ) elif (
    ^scope ^names 'definition with-item ^forms ^function-node statements $node
    ('() cons node)
  ) ifelse
) $body-node

; ( scope names inner -- node ) makes a node that moves each of these variables into a cell, and then
; runs the node that `inner ( scope -- node )` gives.
($in-cells $inner $names $scope
  ^names nil? (^scope inner) (
    ^scope ^names car variable-node $first
    ^scope ^names 1 take 'cell with-item ^names cdr ^inner in-cells $node
    ($env  ^env first $value  new-cell $cell  ^cell ^value store  ^env ^cell cons node)
  ) ifelse
) rec $in-cells

; ( parameters -- names ), where a symbol in place of the list's end takes the remaining arguments.
($names-of $parameters
  ^parameters pair?  (^parameters cdr names-of ^parameters car cons)
  (^parameters nil?) '() elif
                     ('() ^parameters cons) ifelse
) rec $names-of

; ( names site -- )
($site  '() ($name $seen
    ^name atom? (^name brief '(_ cannot name a variable) ^site blame) unless
    ^seen ^name has-name? (^name brief '(_ is bound twice) ^site blame) when
    ^seen ^name atom-key 't table-put
  ) fold drop
) $check-names

($site brief '(too few arguments for _) ^site blame) $too-few     ; ( heading site -- )
($site brief '(too many arguments for _) ^site blame) $too-many   ; ( heading site -- )

; ( parameters heading -- bind ) makes a word `( env arguments site -- env )` that checks the number
; of arguments and adds them to `env`.
($binder $heading $parameters
  ^parameters pair? (
    ^parameters cdr ^heading binder $bind-rest
    ($site $arguments
      (^arguments car cons ^arguments cdr ^site bind-rest) (^heading ^site too-few)
      ^arguments '() eq cswap $_ $go go)
  )
  (^parameters nil?) (($site $extra (^heading ^site too-many) () ^extra '() eq cswap $_ $go go)) elif
  (($_ cons)) ifelse
) rec $binder

; ( scope heading body -- node ) makes a compound. The heading is `(name parameter …)`.
($function-node $body $heading $scope
  ^heading cdr $parameters  ^parameters names-of $names  ^names ^scope scope-site check-names
  ^parameters ^heading binder $bind
  ^scope ^names 'variable with-items  ^names (^scope swap assigned?) filter
  (^body ^function-node body-node) in-cells $run
  ($home $arguments $site ^home ^arguments ^site bind run) $action
  ^body ^parameters cons 'lambda cons $source
  (^action ^source 'compound cons make-value)
) rec $function-node

; (lambda (parameter …) body …)
($form  ^form 3 at-least  ^form second 'lambda cons ^form skip-two function-node)
'lambda make-special $lambda-form

; (define name value), at the top level. `body-node` handles internal definitions.
($form $scope  ^form defined-name $name
  ^scope scope-depth 0 eq (
    ^form brief '(_ must stand at the top level or directly in a body) ^scope scope-site blame
  ) unless
  ^scope ^name  ^scope ^form ^function-node definition-node  store-node
) 'define make-special $define-form
