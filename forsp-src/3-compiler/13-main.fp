;;; The compiler as a program
;
; It writes C to standard output. Its input is four forms, and then the text of the runtime:
;
;     (internal trusted)    the options that hold
;     1073741824            the program's memory limit, in bytes
;     (1 print)             its code
;     (97 32 98)            the text that followed the code, for it to `read`; -2 parts two texts
;
; Other negative numbers in that list mean something to the runtime: `GUEST`, `TABLES` and
; `ARGUMENTS`. These are the options:
;
;     internal      the program may use the library's internal words
;     trusted       it never uses a bare `push` on an atom
;     lends         it starts with `evaluator-parts` on the stack, for the machine
;     files         it may use files
;     no-prelude    it starts with the ten primitives alone
;     evaluator     its code leaves two values, as `11-general.fp` says, and the evaluator runs those
;     fast-only     if it needs the general path, write only the first line: the caller has the rest
;     engine        it is given its text when it is run, as `runtime/12-start.c` says
;
; If the program needs the general path, the first line of the C is a comment that ends in the word
; that caused it.

read $options  read $memory  read $program  read $data

(^options swap member?) $option?
'internal option? $internal?
'lends option? $lends?
'no-prelude option? not $prelude?

; ( -- state )
( ^first-state
  ^prelude? (^internal? ^lends? load-library) ('() ^primitives define-all '()) ifelse $parts $globals
  ^lends? (^parts give) when  ^globals
  'trusted option? (^trusted-words define-all) when
  ^program compile
) $on-the-fast-path

; ( -- state )
( ^internal? 'library-env ^lends? 'lending-env elif ^prelude? 'base-env elif 'seed-env ifelse $start
  ^first-state  'quote ^start 'quote ^program 4 list compile-evaluator
) $on-the-general-path

'evaluator option? (^first-state ^program compile-evaluator) ^on-the-fast-path ifelse
needs-general? (
  '(// The general path, for) (write space) each  the-obstacle $word  ^word print
) when
needs-general? ('fast-only option?) and (
  needs-general? (drop on-the-general-path) when
  read-line drop drop
  (read-line) (write-line) while drop
  ^data ^memory 'files option? 'engine option? write-program
) unless
