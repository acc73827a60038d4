;;; Lisp: values
;
; The small Lisp of Albert van der Horst's forthlisp, which builds on Mark Probst's, here with lexical
; scope and tail calls. It works by closure generation: the program is read into forms, each form is
; analysed once into a Forsp closure, and that closure is run.
;
; Lisp's nil, pairs, numbers and symbols are Forsp's own. Every other value is represented by a Forsp
; closure, so that no list can be mistaken for one: builtins, compounds (the procedures that `lambda`
; makes), special forms, strings, characters and Scheme's booleans. Running such a closure pushes its
; three fields:
;
;     home      a compound's captured environment; a builtin's shortcut, or `()` if it has none;
;               the atom `inert` for a value that is not a procedure
;     action    ( globals site arguments home -- globals value ), or for a special form its analyser
;     about     (kind . shown); this pair is made once for each value, so `eq?` compares it

; ( home action about -- value )
($about $action $home (^home ^action ^about)) $make-value

; ( value -- about )
($value value $about $_ $_ ^about) $about-of

; ( value -- kind ) is `()` for the types that are Forsp's own.
($value ^value closure? (^value about-of car) '() ifelse) $kind-of

; ( value -- flag )
($value ^value closure? (value $_ $_ 'inert eq not) and) $procedure?
(kind-of 'string eq) $string?
(kind-of 'character eq) $character?

; ( contents kind -- value )
($kind $contents 'inert () ^contents ^kind cons make-value) $make-datum
('string make-datum) $make-string         ; ( text -- string )
('character make-datum) $make-character   ; ( char -- character )
(about-of cdr) $contents-of               ; ( datum -- contents )

; The parts of a form or a text beyond its first.
(cdr car) $second  (cdr cdr) $skip-two  (skip-two car) $third

; ( value -- flag ): is it a list that ends in `()`?
($list? $value ^value pair? (^value cdr list?) (^value nil?) ifelse) rec $list?

; ( a b -- flag ) is Lisp's `eq?`.
($b $a   ; A hot word, so a bare `cswap`.
  (^a ^b eq)
  (^b closure? (^a about-of ^b about-of ^a character? ^equal? ^eq ifelse) and)
  ^a tag 4 eq cswap $_ $go go
) $same?
