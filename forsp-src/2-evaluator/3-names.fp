;;; What names mean
;
; Most of any program is `^x` and `$x`, and the evaluator takes each in one step, with no search for
; `push` or `pop`. That is right only while those two names mean the primitives. An environment in
; which they may not has the entry `careful` at its head, and there each word is looked up.

'((careful)) $careful

; ( name -- value ) is what `name` means on the level below.
(push) $below

; ( env -- env ) is the environment as a program may see it.
($env ^env pair? (^env car ^careful eq) and (^env cdr) ^env ifelse) $release

; ( env name -- flag ): does `name` mean the primitive of that name?
($name $env
  '() ^env ^careful cons ^name search $value
  ^value record? (^value builtin-original) (^value) ifelse  ^name below eq
) $primitive-bound?

; ( env -- env ) is the opposite of `release`.
($env
  ^env 'push primitive-bound? (^env 'pop primitive-bound?) and  ^env (^env ^careful cons) ifelse
) $admit

; ( env name -- )
($name release ^name cons 'unbound raise) $unbound

; ( env name -- value ) for `^name`.
($name $env (^env ^name unbound) ^env ^name search) $lookup

; An environment with this entry has no prelude, and so no handler for unbound words.
't '(no-handler) cons $no-handler

; ( env stack name -- value ) asks the prelude's handler about an unbound word. Like the seed, we
; give that a fresh copy of the stack.
($name $stack $env
  '() ^env ^no-handler car search (^env ^name unbound) when
  ^name ^stack '() append ^env release unbound-word
) $handle

; ( env stack name -- value ) for a word to call.
($name $stack $env (^env ^stack ^name handle) ^env ^name search) $lookup-word
