;;; Finding names
;
; Atoms have no order, so finding a name means walking the environment. Two things keep that short.
; `base-env` lists the most used words first. And `^x` and `$x`, which are most of any program, take
; one step without a search for `push` or `pop`.
;
; That is right only while those two names mean the primitives. An environment in which they may not
; has the entry `careful` at its head, and there each word is looked up the long way.

; ( missing -- lookup ) makes a word `( env name -- value )` that leaves to `missing`, with the same
; effect, the names that it does not find.
($missing
  ($name $env
    (^env ^name missing) $none
    ($walk $rest
      ( (^rest cdr ^walk walk) (^rest car cdr) ^rest car car ^name eq cswap $_ $go go )
      ^none ^rest '() eq cswap $_ $go go
    ) $walk
    ^env ^walk walk)
) $searcher

'() '(careful) cons $careful

; ( env -- env ) is the environment as a program may see it.
($env ^env head ^careful eq (^env cdr) ^env ifelse) $release

; ( env name -- flag ): does `name` mean the primitive of that name?
($name ^name assoc $binding
  ^binding pair? (
    ^binding cdr $value
    ^value builtin? (^value builtin-original) (^value) ifelse  ^name below eq
  ) and
) $primitive-bound?

; ( env -- env ) is the opposite of `release`.
($env
  ^env 'push primitive-bound? (^env 'pop primitive-bound?) and  ^env (^env ^careful cons) ifelse
) $admit

($name $value $env ^env ^value ^name cons cons) $bind

($name release ^name cons 'unbound raise) $unbound

; ( env name -- value ) for `^name`.
^unbound searcher $lookup

; An environment with this entry has no prelude, and so no handler for unbound words.
'() '(no-handler) cons $no-handler

; ( env name -- value ) for a word to call. An unbound one becomes a call of the prelude's handler.
; Like the seed, we give that a fresh copy of the stack.
($name $env
  ^env ^no-handler car assoc pair? (^env ^name unbound) when
  ($stack ^stack  ^name ^stack '() append ^env release unbound-word  cons) '() make-builtin
) searcher $lookup-word
