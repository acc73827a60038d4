;;; Lisp: running a program
;
; Each form in turn, blamed on its own entry. The `import` that chose Scheme has done its work.

fresh-globals
^scheme? (^entries cdr) ^entries ifelse ($entry ^entry car ^entry 1 list evaluate drop) each
drop
