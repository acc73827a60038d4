;;; Pointers: the builtins, adapted
;
; The evaluator's builtins still do the work. An adapter unboxes the operands as far as its builtin
; needs, and boxes the results. It has the effect `( env memory builtin -- env memory )`.

; Ways to convert an operand, each `( memory value -- value )`. `export` and `as-pair` are two more.
($value $_ ^value) $as-it-is
($value ^value contents $it ^it number? (^it) (^value) ifelse) $comparable

; Ways to convert a result, each `( memory value -- memory value )`. `import` and `boxed` are two
; more.
() $unchanged
($flag $memory ^memory ^flag (^memory truth) '() ifelse) $as-truth

; ( memory ways -- memory stack ) pops and converts one operand for each way. The first way is for the
; top of the stack.
($operands $ways
  ^ways nil? '() (
    demand $value $memory  ^memory ^value ^ways car force $operand
    ^memory ^ways cdr operands ^operand cons
  ) ifelse
) rec $operands

; ( memory stack ways -- memory ) converts and pushes one result for each way, in the same order.
($results $ways $stack
  ^ways nil? (^stack cdr ^ways cdr results  ^stack car ^ways car force give) unless
) rec $results

; ( operand-ways result-ways -- adapter )
($result-ways $operand-ways
  ($builtin  ^operand-ways operands $stack
    '() ^stack ^builtin act $stack $_  ^stack ^result-ways results)
) $adapter

; `pop`, `push`, `find-binding` and `cswap` depend on an environment or on which value is true, so
; they have adapters of their own.

($_ demand $name demand $value $memory $env ^memory ^env ^name ^value bind swap) $adapt-pop

^export 1 list ^import 1 list adapter $adapt-bits
($builtin $memory $env  ^memory demand $name $rest
  ^name atom?
    (^env ^rest  (^rest ^env ^name not-bound) ^rest ^env ^name find  give)
    (^env ^memory ^builtin adapt-bits)
  ifelse
) $adapt-push

($_ demand $name demand $env $memory  ^memory ^memory ^env ^name find-boxed give) $adapt-search

($_ demand $flag $memory
  ^memory  ^flag ^memory truth eq (demand $b demand $a ^b give ^a give) when
) $adapt-cswap

; ( adapters adapter name -- adapters ) adds to an association list of `(original . adapter)`.
($name ^below ^name lookup cons cons) $adapts

; ( adapters entry -- adapters ) adds an adapter for a word that is borrowed from the level below,
; derived from its stack effect.
($entry  ^entry entry-effect $outputs
  ($_ ^export) map  ^outputs reverse ('flag eq (^as-truth) (^import) ifelse) map
  adapter ^entry car adapts
) $adapts-borrowed

'() library (open-module $_ $code $_ ^code borrowed?) filter
(open-module $entries $_ $_ ^entries ^adapts-borrowed each) each

^export 1 list                  '()                 adapter 'print adapts
'()                             ^import 1 list      adapter 'read  adapts
^contents 1 list                ^boxed 1 list       adapter 'tag   adapts
^as-it-is dup 2 list            ^boxed 1 list       adapter 'cons  adapts
^as-pair 1 list                 ^unchanged 1 list   adapter 'cdr   adapts
^as-pair 1 list                 ^unchanged 1 list   adapter 'car   adapts
^comparable dup 2 list          ^as-truth 1 list    adapter 'eq    adapts
^adapt-cswap 'cswap adapts  ^adapt-pop 'pop adapts  ^adapt-push 'push adapts
^adapt-search 'find-binding adapts
$adapters
