;;; Lisp: the special forms
;
; The table of standard names begins here, and stays on the stack while this file and those after it
; add to it. Each analyser has the effect `( scope form -- node )`.

; ( scope form -- node ) for `(if test then [else])`.
($form $scope  ^form 3 at-least  ^form ^form 4 skip nil? shaped
  ^scope ^form second analyse  ^scope ^form third analyse  ^scope ^form 3 skip sequence-node
  if-node
) $analyse-if

; ( scope form -- node ) for `(cond (test form …) …)`. A clause with only a test gives the value of
; that test.
($form $scope
  ^form ^form cdr ($clause ^clause pair? (^clause list?) and) all? shaped
  ^form cdr reverse '() constant-node ($clause $otherwise
    ^scope ^clause car analyse $test
    ^clause cdr nil?
      (^otherwise ^test or-node)
      (^test ^scope ^clause cdr sequence-node ^otherwise if-node)
    ifelse
  ) fold
) $analyse-cond

; ( scope form -- test body nothing ) are the nodes of `(when test form …)`.
($form $scope  ^form 3 at-least
  ^scope ^form second analyse  ^scope ^form skip-two sequence-node  '() constant-node
) $open-when

; The `let` family is desugared to calls. A rewritten form starts with the special form itself instead
; of its name, so the rewriting is hygienic: it works even if the program has rebound `lambda` or
; `define`.

; ( form -- bindings body ) for `(let ((name value) …) body …)` and its kin.
($form  ^form 3 at-least  ^form second $bindings
  ^form  ^bindings list? (^bindings ($it ^it list? (^it length 2 eq) and) all?) and  shaped
  ^bindings ^form skip-two
) $open-let

; ( bindings body -- form ) is `((lambda (name …) body …) value …)`.
($body $bindings
  ^bindings ^second map  ^body ^bindings ^car map cons ^lambda-form cons  cons
) $let-as-call

; ( bindings body -- form ) is a body that starts by defining each name.
($body $bindings '() ^bindings (^define-form cons) map ^body append let-as-call) $letrec-as-call

; ( form -- form ) makes `(let name (binding …) body …)` a call of a function of that name.
($form  ^form 4 at-least  ^form second $name
  ^form skip-two ^form car cons open-let let-as-call $call
  ^call cdr  ^name ^call car 2 list 1 list ^name 1 list letrec-as-call  cons
) $loop-as-call

; ( bindings body -- form ) is one `let` inside another.
($nest $body $bindings
  ^bindings nil? (^bindings cdr nil?) or (^bindings ^body let-as-call)
    (^bindings 1 take ^bindings cdr ^body nest 1 list let-as-call) ifelse
) rec $let*-as-call

; ( scope form -- node )
($form  ^form 3 at-least
  ^form second atom? (^form loop-as-call) (^form open-let let-as-call) ifelse analyse
) $analyse-let

; ( scope form -- node ) for `(set! name value)`. The node reads the variable first, so that assigning
; to an undefined name is an error.
($form $scope  ^form ^form length 3 eq (^form second atom?) and shaped  ^form second $name
  ^scope ^name ^scope ^form third analyse store-node  ^scope ^name variable-node  then-node
) $analyse-set

^analyse-if 'if make-special $if-form
(cdr sequence-node) 'begin make-special $begin-form

; ( form -- name ) finds a symbol in the form that Scheme would read as a fraction or a decimal, or
; gives `()`.
($fraction-in $form
  ^form pair?         (^form car fraction-in $found  ^found nil? (^form cdr fraction-in) ^found ifelse)
  (^form fractional?) ^form elif
                      '() ifelse
) rec $fraction-in

; ( scope datum -- node )
($datum $scope  ^scheme? (^datum fraction-in) '() ifelse $fraction
  ^fraction nil? (^datum constant-node) (($_ ^fraction ^scope scope-site undefined)) ifelse
) $quoted-node

; ( table name value -- table )
($value atom-key ^value table-put) $standard-value

; ( table name analyser -- table )
($analyser $name ^name ^analyser ^name make-special standard-value) $special

'()
'lambda ^lambda-form standard-value
'define ^define-form standard-value
'if     ^if-form     standard-value
'begin  ^begin-form  standard-value
'quote  ($form ^form ^form length 2 eq shaped ^form second quoted-node)        special
'set!   ^analyse-set                                                            special
'cond   ^analyse-cond                                                           special
'when   (open-when if-node)                                                     special
'unless (open-when swap if-node)                                                special
'and    (cdr ($first $rest ^first ^rest ^false constant-node if-node) ^true joined-node) special
'or     (cdr ^or-node ^false joined-node)                                       special
'let    ^analyse-let                                                            special
'let*   (open-let let*-as-call analyse)                                         special
'letrec (open-let letrec-as-call analyse)                                       special

't ^true standard-value  'true ^true standard-value  'else ^true standard-value
'nil '() standard-value  'false ^false standard-value
