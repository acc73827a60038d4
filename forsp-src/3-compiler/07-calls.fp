;;; Running the program ahead of time
;
; The heart of the compiler, and the twin of `eval` and `compute`. A site says where a call stands:
; it is `(last? depth . lambdas)`: whether nothing of the function follows it, and how many and which
; bodies are being inlined around it.

'(t 0) $last-site
'(() 0) $middle-site
^car $site-last?
(cdr car) $site-depth
(cdr cdr) $site-lambdas
(cdr '() cons) $not-last   ; ( site -- site )

; ( site lambda -- site )
($lambda $site
  ^site site-lambdas ^lambda cons  ^site site-depth 1 + cons  ^site site-last? cons
) $within

; ( site -- ) ends the function, if it has nothing more to do.
(site-last? (flush '(RETURN) do) when) $finish

; ( term site -- ) leaves the block. A last call is a jump, and takes no space.
($site $term  flush  ^term '() ^site site-last? 'do 'call ifelse emit) $transfer

; ( value site -- ) for a value of which nothing is known.
($site term-of 1 'APPLY call-of ^site transfer) $call-unknown

; ( closure site -- ). If a closure is on top of the stack, the function is made for that one too,
; as a binding with no name. That is how a recursive word comes to know itself.
($site $closure  the-held $held
  ^held pair? (^held car known-closure?) and
    (^held cdr set-held  ^closure varying-captures ^held car '() cons cons)
    (^closure varying-captures)
  ifelse $bindings
  ^closure ^bindings ^build function-for $holes $label
  ^holes ^give each  ^label 1 'JUMP call-of ^site transfer
) $call-function

; The most calls that are inlined into one function, or into one form of the top level; and the most
; within each other, since C promises only so many levels of braces.
600 $full-budget
100 $most-depth

; ( closure site -- flag ). A body is not inlined into itself, except a plain word such as `if`.
($site $closure  ^closure closure-lambda $lambda  ^lambda lambda-sort $sort
  the-budget 0 eq (^site site-depth ^most-depth eq) or        '() (
  ^sort 'large eq (^sort 'arm eq (^closure settled?) and) or  '() (
  ^sort 'plain eq (^site site-lambdas ^lambda member? not) or
  ) ifelse) ifelse
) $inline?

; ( value site run -- ) calls a value. Inlining takes `run`, which comes next.
($apply $run $site $value
  ^value known-closure? (
    ^value ^site inline? (
      the-budget 1 - set-budget
      ^value closure-lambda $lambda
      ^lambda lambda-nodes ^value closure-captures ^site ^lambda within run
    ) (^value ^site call-function) ifelse
  ) (
  ^value native? (^value native-action force ^site finish) (
  ^value data?   (^value give ^site finish) (
  ^value choice? (^value open-choice $flag $then $else
                  ^flag (^then ^site ^run apply) (^else ^site ^run apply) ^site site-last? branch)
                 (^value ^site call-unknown)
  ifelse) ifelse) ifelse) ifelse
) rec $apply

; ( nodes env site -- )
($run $site $env $nodes
  ^nodes nil? (^site finish) (
    ^nodes car $node  ^node car $kind  ^nodes cdr $rest
    ^kind 'apply eq (^rest nil?) and (demand ^site ^run apply) (
      ^kind 'apply eq (demand ^site not-last ^run apply ^env) (
      ^kind 'known eq (^node cdr give ^env) (
      ^kind 'local eq (^env ^node cdr assoc cdr give ^env) (
      ^kind 'bind eq  (demand $value ^env ^value ^node cdr cons cons)
                      (^env ^node cdr close give ^env)
      ifelse) ifelse) ifelse) ifelse $env
      ^rest ^env ^site run
    ) ifelse
  ) ifelse
) rec $run

; ( closure bindings -- ) compiles a function, into the state's code. A binding with no name is the
; closure that was on top of the stack, and goes back there.
($bindings $closure
  '() set-held  '() set-code  0 set-count  ^full-budget set-budget  '() set-top?
  ^bindings refill $env
  ^env pair? (^env car car nil?) and (^env car cdr give) when
  ^closure closure-lambda $lambda
  ^lambda lambda-nodes  ^env ^closure closure-captures append  ^last-site ^lambda within  run
) $compile-function
