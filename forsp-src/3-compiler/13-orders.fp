;;; From an order to C
;
; An order is a request to compile: a program's code, its memory limit in bytes, the input that is built
; in for it to `read`, and a list of options.
;
;     internal      the program may use the prelude's internal words
;     trusted       the program never uses a bare `push` on an atom
;     lends         the program starts with `evaluator-parts` on the stack, for the machine
;     files         the program may use files
;     no-prelude    the program starts with the ten primitives alone
;     evaluator     compile the evaluator; the code pushes what it is to run, as `11-general.fp` says
;     fast-only     if the general path is needed, write only the first line, since the caller has a
;                   compiled evaluator already
;     carries       more built-in input follows the order, as `14-main.fp` says
;     engine        the program is an interpreter, and gets its input later, as `runtime/12-start.c` says
;
; If the program needs the general path, the first line of the C is a comment that ends in the word
; that made it necessary.

; ( options -- option? ) makes a word `( option -- flag )`.
($options (^options swap member?)) $tester

; ( program option? -- state ) compiles the program itself.
($option? $program  'lends option? $lends?  ^first-state
  'no-prelude option? ('() ^primitives define-all '()) ('internal option? ^lends? load-prelude) ifelse
  $parts $globals  ^lends? (^parts give) when
  ^globals  'trusted option? (^trusted-words define-all) when $globals
  'carries option? (20 set-small) when   ; Only `forsp-self` carries. It is large, so inline less.
  ^globals ^program compile
) $on-the-fast-path

; ( program option? -- state ) compiles the evaluator, with the program as data.
($option? $program
  'internal option?      'library-env
  ('lends option?)       'lending-env elif
  ('no-prelude option?)  'seed-env elif
                         'base-env ifelse $start
  ^first-state  'quote ^start 'quote ^program 4 list compile-evaluator
) $on-the-general-path

; ( options memory program data copy-runtime -- ) writes C to standard output.
($copy-runtime $data $program $memory tester $option?
  'evaluator option? (^first-state ^program compile-evaluator) (^program ^option? on-the-fast-path) ifelse
  needs-general? ('(// The general path, for) (write space) each  the-obstacle print) when
  needs-general? ('fast-only option?) and (
    needs-general? (drop ^program ^option? on-the-general-path) when
    copy-runtime  ^data ^memory 'files option? 'engine option? write-program
  ) unless  drop
) $write-c
