;;; From an order to C
;
; An order is a program's code with what else the compiler must know: its memory limit in bytes, the
; text that it is to `read`, and a list of options.
;
;     internal      the program may use the library's internal words
;     trusted       it never uses a bare `push` on an atom
;     lends         it starts with `evaluator-parts` on the stack, for the machine
;     files         it may use files
;     no-prelude    it starts with the ten primitives alone
;     evaluator     its code leaves two values, as `11-general.fp` says, and the evaluator runs those
;     fast-only     if it needs the general path, write only the first line: the caller has the rest
;     carries       its text follows the order, as `14-main.fp` says
;     engine        it is given its text when it is run, as `runtime/12-start.c` says
;
; If the program needs the general path, the first line of the C is a comment that ends in the word
; that caused it.

; ( options -- option? ) makes a word `( option -- flag )`.
($options (^options swap member?)) $tester

; ( program option? -- state )
($option? $program  'lends option? $lends?  ^first-state
  'no-prelude option? ('() ^primitives define-all '()) ('internal option? ^lends? load-library) ifelse
  $parts $globals  ^lends? (^parts give) when
  ^globals  'trusted option? (^trusted-words define-all) when $globals
  'carries option? (20 set-small) when   ; This is `forsp-self`, which is large.
  ^globals ^program compile
) $on-the-fast-path

; ( program option? -- state )
($option? $program
  'internal option?     'library-env
  ('lends option?)      'lending-env elif
  ('no-prelude option?) 'seed-env elif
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
