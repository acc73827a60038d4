;;; The whole program
;
; The top level is compiled a form at a time, so that each body is parsed when all is known of the
; names before it. The library comes first, module by module as in `host/session/boot.rs`.
; Its definitions write no C: only the words that the program reaches ever become functions.

'TOKEN 't operand $token

; ( globals code -- globals )
($top-level $code $globals
  ^code nil? ^globals (
    '() ^globals cons ^code ^parse parse-form $rest $nodes
    ^nodes car binding?
      (demand settle $value  ^globals ^value ^nodes car cdr cons cons)
      (^full-budget set-budget  ^nodes '() ^middle-site run  ^globals)
    ifelse ^rest top-level
  ) ifelse
) rec $top-level

; ( globals module -- words ) gives `(kind name . value)` for each documented word. The evaluator
; looks names up in its own bindings, so whatever uses it takes the general path.
(open-module $entries $code $name $globals
  ^code 3 take '($token) equal? (^token give) when
  ^name 'evaluator eq '() (^globals ^code top-level) ifelse $defined
  ^entries (entry-kind 'special eq not) filter ($entry
    ^defined ^entry car assoc $found
    ^found nil? ^reflection (^found cdr ^entry car replaced) ifelse
    ^entry car cons ^entry entry-kind cons
  ) map
) $load-module

; ( internal? -- globals ) are the words that a program starts with.
($internal?
  ^modules '() ($module $words
    ^words ^cdr map ^unbound-stack append ^primitives append ^module load-module $new
    ^words ^new append
  ) fold
  (car 'public eq ^internal? or) filter ^cdr map
) $load-library

; ( -- ) compiles the functions that have been asked for, which may ask for more.
( (the-general? not (the-waiting pair?) and) (
    the-waiting $waiting  ^waiting cdr set-waiting
    ^waiting car $order  ^order car $closure  ^order cdr $version
    ^closure ^version cdr compile-function  ^version car keep-function
  ) while
) $compile-waiting

; ( globals code -- ) compiles a program. It starts at block 0.
(top-level drop  '(RETURN) do  0 keep-function  compile-waiting) $compile
