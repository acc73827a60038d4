;;; Pointers: the evaluator's steps, on a memory
;
; `eval` and `compute` never look inside the stack or the environment. They leave that to five small
; words. `give` is bound anew already, and the other four are here, to take a memory in place of a
; stack. This file has the name of the evaluator's core, so the host runs that file again next, and
; the very same text becomes an evaluator with pointers.

; ( env memory name -- value ) is a record to call, or else the value to push.
($name $memory $env
  ( ^name 'stack eq (^name 'env eq) or
      (^name ^memory top-of ^env unbound-word) (^memory ^env ^name not-bound) ifelse )
  ^memory ^env ^name find $value
  ^memory ^value contents $it  ^it record? (^it) (^value) ifelse
) $lookup-word

; ( env memory builtin -- env memory ). The five words need no adapter.
($builtin  ^adapters ^builtin builtin-original find-binding $adapter
  ^builtin  ^adapter pair? (^adapter cdr force) ^act ifelse
) $act

; ( memory closure -- env memory body ). The body is run as it stands at this moment.
; The prelude writes `'t` for true, and so follows a change of what is true.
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
