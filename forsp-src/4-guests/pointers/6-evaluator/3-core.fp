;;; Pointers: the evaluator's steps, on a memory
;
; `eval` and `compute` never look inside the stack or the environment. They leave that to five small
; words, so rebinding those makes them work on a memory in place of a stack. `give` was rebound in
; `2-copies.fp`, and the other four are rebound here. This file has the same name as the evaluator's
; core, which tells the host to run that core again after it. The unchanged source of the core then
; defines an evaluator with pointers.

; ( env memory name -- value ) is a record to call, or else the value to push.
($name $memory $env
  ( ^name 'stack eq (^name 'env eq) or
      (^name ^memory top-of ^env unbound-word) (^memory ^env ^name not-bound) ifelse )
  ^memory ^env ^name find $value
  ^memory ^value contents $it  ^it record? (^it) (^value) ifelse
) $lookup-word

; ( env memory builtin -- env memory ) runs a builtin through its adapter. The five pointer words need
; none.
($builtin  ^adapters ^builtin builtin-original find-binding $adapter
  ^builtin  ^adapter pair? (^adapter cdr force) ^act ifelse
) $act

; ( memory closure -- env memory body ) gives the body as it is at this moment. If the program has
; changed which value is true, each `t` in a body of the prelude is replaced by that value.
(enter $body $memory  ^memory
  ^body box?            (^memory ^body items-of)
  (^memory truth 't eq) (^body exposed) elif
                        (^body exposed ($form ^form 't eq (^memory truth) (^form) ifelse) map) ifelse
) $enter

; ( env memory form -- env memory ). A number in the prelude's code gets its box here.
($form $memory $env  ^memory ^form contents $it
  ^env ^memory
  ^it nil? (^it plain-pair?) or (^env ^form make-closure boxed)
  (^form number?)               (^form boxed) elif
                                (^form) ifelse
  give
) $give-literal
