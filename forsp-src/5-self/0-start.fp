;;; A whole Forsp, in Forsp
;
; So far the host, in Rust, has parsed programs, found their libraries and run the REPL. The files of
; this folder do all that in Forsp. The result is `forsp-self`, the last stage of the bootstrap. Its
; front end also serves the book's playground.
;
; The front end implements `#use`, so it cannot load its own libraries with `#use`. Instead
; `scripts/from-seed.sh` concatenates them with these files, and their `#use` lines become comments.
; The first library is `2-libraries/evaluator.fp`, which expects this word on the stack:

^evaluator-parts
