;;; Running the program ahead of time
;
; The heart of the compiler: an abstract interpreter, in which `apply` and `run` are the twins of the
; evaluator's `eval` and `compute`.
;
; A site, `(last? depth . lambdas)`, says where a call stands: whether it is in tail position, how many
; inlined bodies and branches enclose it, and which bodies those are.

'(t 0) $last-site
'(() 0) $middle-site
^car $site-last?
(cdr car) $site-depth
(cdr cdr) $site-lambdas
(cdr '() cons) $not-last   ; ( site -- site )

; ( site lambdas -- site )
($lambdas $site  ^lambdas  ^site site-depth successor cons  ^site site-last? cons) $deeper
($lambda $site ^site ^site site-lambdas ^lambda cons deeper) $within   ; ( site lambda -- site )

; ( site -- ) returns from the function, if the site is in tail position.
(site-last? (flush '(RETURN) do) when) $finish

; ( term site -- ) emits a call. A tail call is a jump, and takes no space.
($site $term  flush  ^term '() ^site site-last? 'stop 'call ifelse emit) $transfer

; ( value site -- ) emits an indirect call, of a value that is known only at run time.
($site term-of 1 'APPLY call-of ^site transfer) $call-unknown

; ( closure -- bindings ) pops the arguments of a call, the top one first. If the top argument is a
; known closure it is not built, and the function is specialized for it. A recursive word receives
; itself there, so its recursive calls are direct.
($closure  ^closure opening-of $opening  the-held $held
  ((drop demand build nameless) map) $unknown
  ^held pair? (^held car known-closure?) and
    (^held cdr set-held  ^opening 1 skip unknown ^held car nameless cons)
    (^opening unknown)
  ifelse
) $take-arguments

; ( closure site -- ) emits a direct call of the function that is specialized for this call.
($site $closure  ^closure take-arguments ^closure varying-captures append $bindings
  ^closure ^bindings ^build function-for $bindings $function
  ^bindings holes-of ^function function-bindings holes-of ^build arguments
  ^function function-label cons 'JUMP cons ^site transfer
) $call-function

; The most calls that are inlined into one function, or into one form of the top level.
600 $full-budget

; The deepest nesting of inlined bodies and branches. C promises only 127 levels of braces.
100 $most-depth
(site-depth ^most-depth eq) $too-deep?   ; ( site -- flag )

; ( closure site -- flag ). A body is not inlined into itself, unless it is plain, as `if` is.
($site $closure  ^closure closure-lambda $lambda  ^lambda lambda-sort $sort
  the-budget 0 eq (^site too-deep?) or                          '()
  (^sort 'large eq (^sort 'arm eq (^closure settled?) and) or)  '() elif
  (^sort 'plain eq (^site site-lambdas ^lambda member? not) or) ifelse
) $inline?

; ( value site run -- ) calls a value. Inlining needs `run`, which is defined below and so is passed in.
($apply $run $site $value
  ^value known-closure? (
    ^value ^site inline? (
      the-budget 1 - set-budget
      ^value closure-lambda $lambda
      ^lambda lambda-nodes ^value closure-captures ^site ^lambda within run
    ) (^value ^site call-function) ifelse
  )
  (^value native?)  (^value native-action force ^site finish) elif
  (^value data?)    (^value give ^site finish) elif
  (^value choice? (^site too-deep? not) and) (
    ^value open-choice $flag $then $else  ^site ^site site-lambdas deeper $site
    ^flag (^then ^site ^run apply) (^else ^site ^run apply) ^site site-last? branch
  ) elif
  (^value ^site call-unknown) ifelse
) rec $apply

; ( nodes -- first later ) splits nodes after the first call, or before a binding that comes sooner.
($next-call $nodes
  ^nodes nil? (^nodes car binding?) or  ('() ^nodes)
  (^nodes car ^apply-node eq)           (^nodes 1 take  ^nodes cdr) elif
                                        (^nodes cdr next-call $later  ^nodes car cons ^later) ifelse
) rec $next-call

; ( nodes env site run -- ) runs the nodes that follow a call. While a branch is pending, they go into
; both of its arms, a call at a time. A name needs one value, so a binding joins the arms.
($thread $run $site $env $nodes
  the-held pending? not  (^nodes ^env ^site run)
  (^nodes car binding?)  (join-pending  ^nodes ^env ^site run) elif
  ( ^nodes next-call $later $first
    ^later nil? ^site (^site not-last) ifelse ^site site-lambdas deeper $inner
    (^first ^env ^inner ^run thread) $in-arm
    the-held car ^in-arm ^in-arm ^inner site-last? extend-branch
    ^later pair? (^later ^env ^site ^run thread) when
  ) ifelse
) rec $thread

; ( nodes env site -- ) runs a body. `env` binds its local names to abstract values.
($run $site $env $nodes
  ^nodes nil? (^site finish) (
    ^nodes car $node  ^node car $kind  ^nodes cdr $rest
    ^kind 'apply eq (
      ^rest nil? (demand ^site ^run apply)
                 (demand ^site not-last ^run apply  ^rest ^env ^site ^run thread) ifelse
    ) (
      ^kind 'known eq    (^node cdr give ^env)
      (^kind 'local eq)  (^env ^node cdr assoc cdr give ^env) elif
      (^kind 'bind eq)   (demand $value  ^env ^value ^node cdr cons cons) elif
                         (^env ^node cdr close give ^env) ifelse $env
      ^rest ^env ^site run
    ) ifelse
  ) ifelse
) rec $run

; ( label parameters -- ) stores the statements emitted so far as a finished function.
($parameters $label  the-code ^parameters cons ^label cons $function
  the-functions ^function cons set-functions
) $keep-function

; ( closure function -- ) compiles a function. Its nameless parameters become the held stack, where the
; body's opening `$name`s find them.
($function $closure  ^function function-bindings $env  ^closure closure-lambda $lambda
  '() set-code  ^full-budget set-budget  '() set-top?
  ^env ^nameless? filter ^cdr map set-held
  ^lambda lambda-nodes  ^env ^closure closure-captures append  ^last-site ^lambda within  run
  ^function function-label ^env parameters-of keep-function
) $compile-function
