;;; Resolving names
;
; Code becomes a list of nodes. A name that the top level has bound is replaced by what is known of
; its value. Only the names that bodies bind are left, and a closure captures just those it uses.
;
;     (known . value)     5   'x   ^global
;     (local . name)      ^x
;     (bind . name)       $x
;     (thunk . lambda)    ( … )
;     (apply)             calls the top value: the word `x` is `^x` and then this
;
; A scope is `(globals . locals)`: a list of `(name . value)`, and a list of names.

('known cons) $known
'(apply) $apply-node
'bind kind-test $binding?
'thunk kind-test $thunk?

; What cannot be resolved ahead of time is only noted. `11-general.fp` takes over from there.
'() ('t set-general?) native $reflection

; ( value -- nodes )
(known ^apply-node 2 list) $calling

; ( term -- nodes ) for a word that ends the program, if the program gets there.
($term '() (^term force do) native calling) $failing

; A lambda is `(source nodes captured size . sort)`. Its sort tells how readily it is inlined:
;
;     plain     small, and holds no other body: `force`, `if`, `swap`
;     small     small, or does nothing but make closures
;     arm       large, and names no argument: most likely the arm of a choice
;     large     anything else
^car $lambda-source
(cdr car) $lambda-nodes
(cdr cdr car) $lambda-captured
(cdr cdr cdr car) $lambda-size
(cdr cdr cdr cdr) $lambda-sort

20 $most-nodes-of-small

; ( nodes -- names ) are those used before they are bound.
(reverse '() ($node
  ^node car 'local eq (^node cdr with) (
  ^node binding?      (^node cdr without) (
  ^node thunk?        (^node cdr lambda-captured union)
                      ()
  ifelse) ifelse) ifelse
) fold) $free-names

; ( nodes size -- sort )
($size $nodes
  ^size ^most-nodes-of-small <=    (^nodes ^thunk? any? 'small 'plain ifelse) (
  ^nodes ^apply-node member? not   'small (
  ^nodes car binding?              'large
                                   'arm
  ifelse) ifelse) ifelse
) $sort-of

; ( source nodes -- lambda )
($nodes $source
  ^nodes ^thunk? filter  ^nodes length  (cdr lambda-size +) fold $size
  ^nodes ^size sort-of ^size cons  ^nodes free-names cons  ^nodes cons  ^source cons
) $lambda

; ( scope name -- nodes ) for `^name`.
($name $scope
  ^scope cdr ^name member? (^name 'local cons 1 list) (
    ^scope car ^name assoc $global
    ^global nil? ((^name slot-of 1 'unbound call-of) failing) (^global cdr known 1 list) ifelse
  ) ifelse
) $parse-reference

; ( scope name -- nodes )
($name $scope
  ^name 'env eq (^scope cdr 'env member? not) and (^scope car 'env assoc nil?) and
    (^reflection calling)
    (^scope ^name parse-reference ^apply-node 1 list append)
  ifelse
) $parse-word

; ( name -- nodes ) for `$name`. Binding `push` or `pop` changes what the sigils mean.
($name
  '(push pop) ^name member? (^reflection calling) (^name 'bind cons 1 list) ifelse
) $parse-binding

; ( scope code -- nodes rest ) for what follows a `quote`.
($code $scope  ^code car $form  ^code cdr $rest
  ^form atom? (^rest pair?) and (^rest car) '() ifelse $sigil
  ^sigil 'push eq (^scope ^form parse-reference ^rest cdr) (
  ^sigil 'pop eq  (^form parse-binding ^rest cdr)
                  (^form constant known 1 list ^rest)
  ifelse) ifelse
) $parse-quoted

; ( scope code parse -- nodes rest ) for the first form. A list takes `parse`, which comes next.
($parse $code $scope  ^code car $form  ^code cdr $rest
  ^form 'quote eq (^rest nil? ('(lone_quote) failing '()) (^scope ^rest parse-quoted) ifelse) (
  ^form atom?     (^scope ^form parse-word ^rest) (
  ^form number?   (^form constant known 1 list ^rest)
                  (^form ^scope ^form parse lambda 'thunk cons 1 list ^rest)
  ifelse) ifelse) ifelse
) $parse-form

; ( scope code -- nodes )
($parse $code $scope
  ^code nil? '() (
    ^scope ^code ^parse parse-form $rest $nodes
    ^nodes car binding? (^scope cdr ^nodes car cdr with ^scope car cons) ^scope ifelse $scope
    ^nodes ^scope ^rest parse append
  ) ifelse
) rec $parse
