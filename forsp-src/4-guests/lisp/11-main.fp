;;; Lisp: running a program
;
; The whole text is read first, so a program with a slip in its brackets does nothing at all.

fresh-globals  swap read-forms (evaluate drop) each  drop
