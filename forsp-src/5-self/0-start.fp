;;; A whole Forsp, in Forsp
;
; The host reads texts, finds their libraries and keeps a prompt, in Rust. From here on Forsp does that
; for itself. The result is `forsp-self`, with which the bootstrap ends, and its front end also serves
; the book's playground.
;
; The front end cannot load the libraries that it is made of, so `scripts/from-seed.sh` simply puts them
; in a row before these files, and their `#use` lines become comments. The first is
; `2-libraries/evaluator.fp`, which wants this on the stack:

^evaluator-parts
