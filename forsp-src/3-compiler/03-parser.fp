;;; Resolving names
;
; The parser turns code into a list of nodes. A global, which is a name that the top level has bound,
; is replaced by its abstract value. Only local names remain, and a closure captures just the ones
; that its body uses.
;
;     (known . value)     5   'x   ^global
;     (local . name)      ^x
;     (bind . name)       $x
;     (thunk . lambda)    ( … )
;     (apply)             calls the top value; the word `x` is `^x` and then `(apply)`
;
; A scope is `(globals . locals)`: a table from names to values, and a list of names.

('known cons) $known
'(apply) $apply-node
'bind kind-test $binding?
^cdr $bound-name
'thunk kind-test $thunk?

; Some words, such as `env`, make it impossible to resolve names ahead of time. `give-up` records the
; first such word as the obstacle, and `11-general.fp` then compiles the evaluator in place of the
; program. The evaluator itself has no fallback. While it is compiled the obstacle is `never`, and such
; a word becomes a run-time error.
($word
  the-obstacle 'never eq  ('(unresolved) stop)
  (the-obstacle nil?)     (^word set-obstacle) elif
                          () ifelse
) $give-up   ; ( word -- )

; ( word -- value ) is a word that gives up when it is called.
($word '() (^word give-up) native) $reflection

(the-obstacle $word ^word atom? (^word 'never eq not) and) $needs-general?

; ( value -- nodes )
(known ^apply-node 2 list) $calling

; ( thunk -- nodes ) for an error that is raised only if the program reaches it. The thunk gives the
; term that raises the error.
($term '() (^term force stop) native calling) $failing

; A lambda is `(number source nodes captured size . sort)`. Its size counts its nodes and those of
; the bodies within it. Its sort says how readily it is inlined:
;
;     plain     small, and holds no other body: `force`, `if`, `swap`
;     small     small, or does nothing but make closures
;     arm       large, and does not begin with `$name`: most likely an arm of a choice
;     large     anything else
^car $lambda-number
(cdr car) $lambda-source
(cdr cdr car) $lambda-nodes
(cdr cdr cdr car) $lambda-captured
(cdr cdr cdr cdr car) $lambda-size
(cdr cdr cdr cdr cdr) $lambda-sort

; ( lambda -- key )
($lambda ^lambda lambda-number ^lambda cons) $lambda-key

; ( nodes -- names ) gives the free variables: the names that are used before they are bound.
(reverse '() ($node
  ^node car 'local eq  (^node cdr with)
  (^node binding?)     (^node bound-name without) elif
  (^node thunk?)       (^node cdr lambda-captured union) elif
                       () ifelse
) fold) $free-names

; ( nodes size -- sort )
($size $nodes  the-small $most
  ^size ^most <=                    (^nodes ^thunk? any? 'small 'plain ifelse)
  (^nodes ^apply-node member? not)  'small elif
  (^nodes car binding?)             'large elif
                                    'arm ifelse
) $sort-of

; ( source nodes -- lambda )
($nodes $source  new-count $number
  ^nodes ^thunk? filter  ^nodes length  (cdr lambda-size +) fold $size
  ^nodes ^size sort-of ^size cons  ^nodes free-names cons  ^nodes cons  ^source cons  ^number cons $lambda
  the-lambdas ^lambda cons set-lambdas  ^lambda
) $lambda

(atom-key '() table-get) $global                     ; ( globals name -- value ) or `()`
($name $value ^name atom-key ^value table-put) $define   ; ( globals value name -- globals )

; ( scope name -- nodes ) for `^name`.
($name $scope
  ^scope cdr ^name member? (^name 'local cons singleton) (
    ^scope car ^name global $value
    ^value nil? ((^name atom-key constant-slot 1 'unbound call-of) failing)
                (^value known singleton) ifelse
  ) ifelse
) $parse-reference

; ( scope name -- nodes )
($name $scope
  ^name 'env eq (^scope cdr 'env member? not) and (^scope car 'env global nil?) and
    ('env reflection calling)
    (^scope ^name parse-reference ^apply-node singleton append)
  ifelse
) $parse-word

; ( name -- nodes ) for `$name`. Binding `push` or `pop` changes what the sigils mean.
($name
  '(push pop) ^name member? (^name spelling 36 cons intern reflection calling)
                            (^name 'bind cons singleton) ifelse
) $parse-binding

; ( scope code -- nodes rest ) for what follows a `quote`.
($code $scope  ^code car $form  ^code cdr $rest
  ^form atom? (^rest pair?) and (^rest car) '() ifelse $sigil
  ^sigil 'push eq   (^scope ^form parse-reference ^rest cdr)
  (^sigil 'pop eq)  (^form parse-binding ^rest cdr) elif
                    (^form new-constant known singleton ^rest) ifelse
) $parse-quoted

; ( scope code parse -- nodes rest ) parses the first form. A nested list needs `parse`, which is
; defined below and so is passed in.
($parse $code $scope  ^code car $form  ^code cdr $rest
  ^form 'quote eq  (^rest nil? ('(lone_quote) failing '()) (^scope ^rest parse-quoted) ifelse)
  (^form atom?)    (^scope ^form parse-word ^rest) elif
  (^form number?)  (^form constant known singleton ^rest) elif
                   (^scope ^form parse $nodes  ^form ^nodes lambda 'thunk cons singleton ^rest) ifelse
) $parse-form

; ( scope code -- nodes )
($parse $code $scope
  ^code nil? '() (
    ^scope ^code ^parse parse-form $rest $nodes
    ^nodes car binding? (^scope cdr ^nodes car bound-name with ^scope car cons) ^scope ifelse $scope
    ^scope ^rest parse $later  ^nodes ^later append
  ) ifelse
) rec $parse
