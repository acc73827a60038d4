;;; Lisp: more of Scheme's special forms
;
; `do`, `case`, `letrec*`, quasiquote and `import`, and the unsupported forms that get an error
; message of their own.

; ( table name analyser -- table ) adds a special form, unless the program defines that name anywhere
; at its top level. Otherwise a use that is analysed before the definition has run would get the
; special form.
($analyser $name ^own-names ^name has-name? (^name ^analyser special) unless) $spare-special

'(100 111 32) intern $do-name   ; The loop's name is "do" and a space, so no program can mention it.

; ( form -- form ) makes `(do ((name first [next]) …) (test result …) body …)` a named `let`.
($form  ^form 3 at-least  ^form second $variables  ^form third $ending
  ^form  ^ending pair? (^ending list?) and (^variables list?) and
    (^variables ($it ^it list? ('(2 3) ^it length member?) and) all?) and  shaped
  ^variables ($it ^it skip-two nil? (^it car) (^it last) ifelse) map ^do-name cons $again
  ^if-form  ^ending car  ^ending cdr ^begin-form cons
    ^form 3 skip ^again 1 list append ^begin-form cons  4 list $round
  'let ^do-name ^variables (2 take) map ^round 4 list
) $do-as-loop

; ( scope form -- node ) for `(case key ((datum …) form …) … [(else form …)])`.
; The clauses make a word `( globals env key -- globals value )`.
($form $scope  ^form 2 at-least
  ^form skip-two reverse ($_ $_ '()) ($clause $otherwise
    ^form  ^clause pair? (^clause list?) and (^clause car list? (^clause 'else headed?) or) and
    shaped
    ^scope ^clause cdr sequence-node $body
    ($key ^clause 'else headed? (^clause car (^key same?) any?) or ^body (^key otherwise) ifelse)
  ) fold $choose
  ^scope ^form second analyse $key-node
  ($env ^env key-node $key  ^env ^key choose)
) $analyse-case

; ( form name -- flag ): is it `(name form)`?
($name $form ^form ^name headed? (^form cdr pair?) and (^form skip-two nil?) and) $marked?

; ( first rest join -- node ) makes a node that runs both nodes, and combines their values with
; `join ( rest first -- value )`.
($join $rest $first ($env ^env first $a  ^env rest ^a join)) $pair-node

; ( rest items site -- list )
($site $items $rest
  ^items list? (^items brief '(_ is no list, so it cannot be spliced) ^site blame) unless
  ^items ^rest append
) $splice

; ( scope template depth -- node ) analyses a quasiquote's template. `depth` is the nesting level: an
; inner quasiquote adds one, and an unquote subtracts one. Only an unquote at depth 0 is evaluated.
($template-node $depth $template $scope
  ^template pair? not                            (^scope ^template quoted-node)
  (^depth 0 eq (^template 'unquote marked?) and) (^scope ^template second analyse) elif
  ( ^template 'quasiquote marked?                                         (^depth 1 +)
    (^template 'unquote marked? (^template 'unquote-splicing marked?) or) (^depth 1 -) elif
                                                                          ^depth ifelse $rest-depth
    ^scope ^template cdr ^rest-depth template-node $rest
    ^depth 0 eq (^template car 'unquote-splicing marked?) and
      (^scope ^template car second analyse ^rest (^scope scope-site splice))
      (^scope ^template car ^depth template-node ^rest ^cons)
    ifelse pair-node
  ) ifelse
) rec $template-node

; ( scope value template -- node ) makes a node that fails with that message if it is ever run.
($template $value $scope ($_ ^value brief ^template ^scope scope-site blame)) $refusal-node

; ( scope form -- node ). Importing a standard library does nothing, since all the builtins are always
; defined. Any other library is an error.
($form $scope  ^form cdr (standard-library? not) filter $others
  ^others nil? ('() constant-node)
    (^scope ^others car '(this Lisp has no library _) refusal-node) ifelse
) $analyse-import

'do         (do-as-loop loop-as-call analyse)                                      spare-special
'case       ^analyse-case                                                          spare-special
'letrec*    (open-let letrec-as-call analyse)                                      spare-special
'quasiquote ($form ^form ^form length 2 eq shaped ^form second 0 template-node)   spare-special
'import     ^analyse-import                                                        spare-special

'(define-syntax let-syntax letrec-syntax syntax-rules define-macro define-record-type define-values
  let-values let*-values case-lambda parameterize guard delay cons-stream)
((car '(this Lisp has no _) refusal-node) spare-special) each
