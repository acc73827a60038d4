;;; Lisp: definitions, bodies and lambda
;
; The forms that make bindings. Some are rewritten as others. A rewritten form starts with the
; special form itself instead of its name, so a program's own use of the name cannot disturb it.

; ( form flag -- ) insists on the shape of a special form.
($flag $form ^flag (^form brief '(_ is malformed) complain) unless) $shaped

; ( form count -- ) insists on so many items at least.
($count $form ^form ^form ^count 1 - skip pair? shaped) $at-least

; ( analyser name -- special ), where the analyser is `( scope form -- node )`.
($name $analyser '() ^analyser ^name 'special cons make-callable) $make-special

; ( scope form name -- flag )
($name special-of $special ^special closure? (^special about-of cdr ^name eq) and) $starts-with?

; ( form -- name ) for `(define name value)` and `(define (name parameter …) body …)`.
($form  ^form 3 at-least  ^form cdr car $target
  ^target pair? (^target car) (^form ^form cdr cdr cdr nil? shaped ^target) ifelse $name
  ^form ^name atom? shaped  ^name
) $defined-name

; ( scope form function-node -- node ) gives the value that a definition defines.
($function-node $form $scope  ^form cdr car $target
  ^target pair?
    (^scope ^target ^form cdr cdr function-node)
    (^scope ^form cdr cdr car analyse)
  ifelse
) $definition-node

; ( scope forms -- forms ) opens up each `begin`, which may hold definitions.
($open-begins $forms $scope
  ^forms reverse '() ($form $later
    ^scope ^form 'begin starts-with? (^form list?) and (^form cdr pair?) and
      (^scope ^form cdr open-begins ^later append)
      (^later ^form cons)
    ifelse
  ) fold
) rec $open-begins

; ( scope forms function-node -- node ) for a body whose definitions have their place.
($statements $function-node $forms $scope  ^forms car $form
  (^forms cdr nil? ('() constant-node) (^scope ^forms cdr ^function-node statements) ifelse) $later
  ^scope ^form 'define starts-with? (
    ^form defined-name atom-key $key  ^scope ^form ^function-node definition-node $node  later $rest
    ($env ^env node $value  ^env ^key ^value define-local rest)
  ) (
    ^scope ^form analyse $node
    ^forms cdr nil? (^node) (later $rest ($env ^env node $_ ^env rest)) ifelse
  ) ifelse
) rec $statements

; ( scope forms function-node -- node )
($function-node $forms $scope  ^scope ^forms open-begins $forms
  ^forms ($form ^scope ^form 'define starts-with? (^form list?) and) filter ^defined-name map $names
  ^names nil? (^scope ^forms sequence-node) (
    ^scope ^names with-definitions ^forms ^function-node statements $node
    ('() cons node)
  ) ifelse
) $body-node

; ( parameters -- names ), where a symbol in place of the list's end takes the remaining arguments.
($names-of $parameters
  ^parameters pair? (^parameters cdr names-of ^parameters car cons) (
  ^parameters nil?  '()
                    ('() ^parameters cons)
  ifelse) ifelse
) rec $names-of

; ( names -- )
( '() ($name $seen
    ^name atom? (^name brief '(_ cannot name a variable) complain) unless
    ^seen ^name atom-key '() table-get (^name brief '(_ is bound twice) complain) when
    ^seen ^name atom-key 't table-put
  ) fold drop
) $check-names

(brief '(too few arguments for _) complain) $too-few     ; ( heading -- )
(brief '(too many arguments for _) complain) $too-many   ; ( heading -- )

; ( parameters heading -- bind ) gives a word `( env arguments -- env )`.
($binder $heading $parameters
  ^parameters pair? (
    ^parameters cdr ^heading binder $bind-rest
    ($arguments
      (^arguments car cons ^arguments cdr bind-rest) (^heading too-few)
      ^arguments '() eq cswap $_ $go go)
  ) (
    ^parameters nil? (($extra (^heading too-many) () ^extra '() eq cswap $_ $go go)) (^cons) ifelse
  ) ifelse
) rec $binder

; ( scope heading body -- node ) makes a compound. The heading is `(name parameter …)`.
($function-node $body $heading $scope
  ^heading cdr $parameters  ^parameters names-of $names  ^names check-names
  ^parameters ^heading binder $bind
  ^scope ^names with-variables ^body ^function-node body-node $run
  ($home $arguments ^home ^arguments bind run) $action
  ^body ^parameters cons 'lambda cons $source
  (^action ^source 'compound cons make-callable)
) rec $function-node

; (lambda (parameter …) body …)
($form  ^form 3 at-least  ^form cdr car 'lambda cons ^form cdr cdr function-node)
'lambda make-special $lambda-form

; (define name value), outside any function. `body-node` sees to those inside.
($form $scope  ^form defined-name atom-key $key
  ^scope scope-depth 0 eq (
    ^form brief '(_ must stand at the top level or directly in a body) complain
  ) unless
  ^scope ^form ^function-node definition-node $node
  (node $value ^key ^value define-global '())
) 'define make-special $define-form

; ( form -- bindings body ) for `(let ((name value) …) body …)` and its kin.
($form  ^form 3 at-least  ^form cdr car $bindings
  ^form  ^bindings list? (^bindings ($it ^it list? (^it length 2 eq) and) all?) and  shaped
  ^bindings ^form cdr cdr
) $open-let

; ( bindings body -- form ) is `((lambda (name …) body …) value …)`.
($body $bindings
  ^bindings (cdr car) map  ^body ^bindings ^car map cons ^lambda-form cons  cons
) $let-as-call

; ( bindings body -- form ) is a body that starts by defining each name.
($body $bindings '() ^bindings (^define-form cons) map ^body append let-as-call) $letrec-as-call

; ( form -- form ) makes `(let name (binding …) body …)` a call of a function of that name.
($form  ^form 4 at-least  ^form cdr car $name
  ^form cdr cdr ^form car cons open-let let-as-call $call
  ^call cdr  ^name ^call car 2 list 1 list ^name 1 list letrec-as-call  cons
) $loop-as-call

; ( bindings body -- form ) is one `let` inside another.
($nest $body $bindings
  ^bindings nil? (^bindings cdr nil?) or (^bindings ^body let-as-call)
    (^bindings 1 take ^bindings cdr ^body nest 1 list let-as-call) ifelse
) rec $let*-as-call
