;;; The whole program
;
; The top level is compiled a form at a time, so that each body is parsed when all is known of the
; names before it. The library comes first, module by module as for the evaluator.
; Its definitions write no C: only the words that the program reaches ever become functions.

'TOKEN 't operand $token

; ( globals bindings -- globals ). Of two bindings of one name, the first counts.
(reverse ($binding ^binding cdr ^binding car define) each) $define-all

($globals ^globals 'push global ^trusted-words 'push assoc cdr eq) $trusted?   ; ( globals -- flag )

; ( globals -- ) gives the bindings as a list, for an `env` at the top level of trusted code. That is
; how the evaluator finds the words that it borrows. Those that have no value in C are left out.
( table-entries (cdr $value ^value native? (^value native-term nil?) and not) filter $bindings
  '() constant give
  ^bindings ($binding  ^binding cdr give  ^binding car constant give  do-cons do-cons) each
) $give-globals

; The host writes a library as `( '#once cswap … ) force`. That runs once, so it is compiled as part of
; the top level, though its names end with it. The kit's own libraries have `'#trusted` instead.

; ( form -- mark ) is one of those two atoms, or `()`.
($form  ^form pair? (^form 3 take) '() ifelse $opening
  ^opening '('#once cswap) equal?       '#once
  (^opening '('#trusted cswap) equal?)  '#trusted elif
                                        '() ifelse
) $library-mark

; ( globals code -- globals )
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

; ( bindings module evaluator? -- find ) gives a word `( entry -- value )` for the module's words. The
; words of the evaluator hand out `push` and `pop`, so a program that uses one takes the general path.
($evaluator? open-module $_ $code $name $bindings
  '() ^bindings ^unbound-stack append define-all $globals
  ^code 3 take '($token) equal? (^token give) when
  ^name 'evaluator eq not  (^globals ^code top-level)
  (^evaluator?)            (^globals ^trusted-words define-all ^code top-level) elif
                           '() ifelse $defined
  (car $word  ^defined ^word global $value
    ^value nil? (^word reflection) (^value ^word replaced) ifelse)
) $load-module

; ( internal? evaluator? -- globals parts ) are the words that a program starts with, and what is known
; of `evaluator-parts`. The evaluator is short and is built once, so with it more is inlined. Elsewhere
; that makes up to three times as much C, and no faster.
($evaluator? $internal?  ^evaluator? (45 set-small) when
  ^primitives '(public internal) (^evaluator? load-module) load-modules $bindings
  '() ^bindings ^internal? ^without-internal unless define-all
  ^evaluator? (^bindings 'evaluator-parts assoc cdr) '() ifelse
) $load-library

; ( -- ) compiles the functions that have been asked for, which may ask for more.
( (needs-general? not (the-waiting pair?) and) (
    the-waiting $waiting  ^waiting cdr set-waiting
    ^waiting car $order  ^order car ^order cdr compile-function
  ) while
) $compile-waiting

; ( globals code -- ) compiles a program. It starts at block 0.
(top-level drop  '(RETURN) stop  0 '() keep-function  compile-waiting) $compile
