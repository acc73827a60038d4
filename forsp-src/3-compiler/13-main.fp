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
;     files         it may use files
;     no-prelude    it starts with the ten primitives alone
;     evaluator     its code leaves two values, as `11-general.fp` says, and the evaluator runs those
;     fast-only     if it needs the general path, write nothing: the caller has that built already
;     engine        it is given its text when it is run, as `runtime/12-start.c` says

read $options  read $memory  read $program  read $data

(^options swap member?) $option?
'internal option? $internal?
'no-prelude option? not $prelude?

; ( -- state )
( ^first-state
  ^prelude? (^internal? '() load-library) ('() ^primitives define-all) ifelse
  'trusted option? (^trusted-words define-all) when
  ^program compile
) $on-the-fast-path

; ( -- state )
( ^internal? 'library-env (^prelude? 'base-env 'seed-env ifelse) ifelse $start
  ^first-state  'quote ^start 'quote ^program 4 list compile-evaluator
) $on-the-general-path

'evaluator option? (^first-state ^program compile-evaluator) ^on-the-fast-path ifelse
the-general? ('fast-only option?) and (
  the-general? (drop on-the-general-path) when
  read-line drop drop
  (read-line) (write-line) while drop
  ^data ^memory 'files option? 'engine option? write-program
) unless
