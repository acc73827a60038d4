;;; The whole program
;
; The top level is compiled a form at a time, so each body is parsed when the globals before it are
; already known. The prelude comes first, module by module, as it does for the evaluator. Its
; definitions write no C: only the words that the program reaches ever become functions.

'TOKEN 't operand $token

; ( globals bindings -- globals ). Of two bindings of one name, the first counts.
(reverse ($binding ^binding cdr ^binding car define) each) $define-all

($globals ^globals 'push global ^trusted-words 'push assoc cdr eq) $trusted?   ; ( globals -- flag )

; ( globals -- ) compiles an `env` at the top level of trusted code, by pushing the globals as a list.
; The evaluator finds the words that it borrows in that list. Natives with no value in C are left out.
( table-entries (cdr $value ^value native? (^value native-term nil?) and not) filter $bindings
  '() constant give
  ^bindings ($binding  ^binding cdr give  ^binding car constant give  do-cons do-cons) each
) $give-globals

; The host wraps each library as `( '#once cswap … ) force`. Such a body runs once, so it is compiled as
; part of the top level, although its names go out of scope at its end. The kit's own libraries have
; `'#trusted` in place of `'#once`.

; ( form -- mark ) gives `#once` or `#trusted` for such a body, and otherwise `()`.
($form  ^form pair? (^form 3 take) '() ifelse $opening
  ^opening '('#once cswap) equal?       '#once
  (^opening '('#trusted cswap) equal?)  '#trusted elif
                                        '() ifelse
) $library-mark

; ( globals code -- globals ) compiles top-level code, and adds the names that it binds to the globals.
($top-level $code $globals
  ^code nil? ^globals
  (^code car library-mark atom? (^code cdr 1 take '(force) equal?) and) (
    ^globals  ^code car library-mark '#trusted eq (^trusted-words define-all) when
    ^code car 3 skip top-level drop  ^globals ^code 2 skip top-level
  ) elif
  (^code car 'env eq (^globals trusted?) and) (^globals give-globals  ^globals ^code cdr top-level) elif
  ( '() ^globals cons ^code ^parse parse-form $rest $nodes
    ^nodes car binding?
      (demand settle $value  ^globals ^value ^nodes car bound-name define)
      (^full-budget set-budget  ^nodes '() ^middle-site run  join-pending  ^globals)
    ifelse ^rest top-level
  ) ifelse
) rec $top-level

; ( bindings module evaluator? -- find ) compiles a module, and gives a word `( entry -- value )` that
; finds the module's exports. The evaluator's words expose `push` and `pop`, so its module is compiled
; only if `evaluator?` holds. Otherwise a program that uses one of those words takes the general path.
($evaluator? open-module $_ $code $name $bindings
  '() ^bindings ^unbound-stack append define-all $globals
  ^code 3 take '($token) equal? (^token give) when
  ^name 'evaluator eq not  (^globals ^code top-level)
  (^evaluator?)            (^globals ^trusted-words define-all ^code top-level) elif
                           '() ifelse $defined
  (car $word  ^defined ^word global $value
    ^value nil? (^word reflection) (^value ^word replaced) ifelse)
) $load-module

; ( internal? evaluator? -- globals parts ) gives the globals that a program starts with, and the value
; of `evaluator-parts`. The evaluator is short and is compiled only once, so with it bodies of up to 45
; nodes count as small and are inlined. In other programs that limit makes up to three times as much C,
; which runs no faster.
($evaluator? $internal?  ^evaluator? (45 set-small) when
  ^primitives '(public internal) (^evaluator? load-module) load-modules $bindings
  '() ^bindings ^internal? ^without-internal unless define-all
  ^evaluator? (^bindings 'evaluator-parts assoc cdr) '() ifelse
) $load-prelude

; ( -- ) compiles the functions on the work list. Each may add more.
( (needs-general? not (the-waiting pair?) and) (
    the-waiting $waiting  ^waiting cdr set-waiting
    ^waiting car $order  ^order car ^order cdr compile-function
  ) while
) $compile-waiting

; ( globals code -- ) compiles a program. Its top level is function 0.
(top-level drop  '(RETURN) stop  0 '() keep-function  compile-waiting) $compile
