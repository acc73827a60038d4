;;; Lisp: running a program
;
; Evaluates each top-level form in turn, with its entry as the site for errors. The `import` that
; selected Scheme is skipped.

fresh-globals
^scheme? (^entries cdr) ^entries ifelse ($entry ^entry car ^entry 1 list evaluate drop) each
drop
