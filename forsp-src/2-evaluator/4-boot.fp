;;; Booting
;
; The evaluator boots as the host does: it runs the prelude's source, a module at a time, and keeps
; the documented words of each. The last module is this folder, so the result holds an evaluator
; too, which can boot another. `09-reflection.fp` has `load-modules`, and the words for taking modules
; and the entries of their doc comments apart.

; If code ends in a tail call, `compute` returns the environment of the closure that was called. To get
; the code's own environment we append a form that calls nothing, and drop the value that it pushes.
; That form is `quote quote`, so code that ends in a lone `quote` still ends in one, and fails.

;; resume ( env stack code -- env stack ) internal
;; Runs code, and keeps the bindings that it makes.
;;   base-env '() '(1 $a (2) force) resume swap car car  =>  (2) a
('(quote quote) append ^eval compute demand drop) $resume

; ( code -- flag ). Some modules are not interpreted: their words are borrowed from the level below.
; One that begins with `$token` must be, since only the lowest level has the token for the host's
; requests. One that begins with `'#borrowed cswap`, which does nothing, asks to be, for speed.
(3 take $opening  ^opening '($token) equal? (^opening '('#borrowed cswap) equal?) or) $borrowed?

; ( stack names -- stack value … ) moves one value for each name from the evaluator's stack to our own,
; and ( stack value … names -- stack ) moves values back.
($more $names ^names pair? (demand $last ^names cdr more ^last) when) rec $demand-each
($more $names ^names pair? ($last ^names cdr more ^last give) when) rec $give-each

; ( entry -- builtin ) runs a word of the level below on as many values as its stack effect lists.
($entry  ^below ^entry car lookup $word  ^entry entry-effect $outputs $inputs
  (^inputs demand-each word ^outputs give-each) ^word make-builtin
) $borrow

; ( env module -- find ) gives a word `( entry -- value )` for the module's documented words.
(open-module $_ $code $_ $env
  ^code borrowed? (^borrow)
                  (^env '() ^code resume drop $defined  ($entry ^defined ^entry car lookup)) ifelse
) $load

;; base-env ( -- env )
;; The primitives and the prelude, as an environment for `eval` and `compute`.
;;   base-env 'dup assoc  =>  (dup . CLOSURE<(quote a pop quote a push quote a push)>)
(primitives '(public) ^load load-modules) $base-env

;; library-env ( -- env ) internal
;; `base-env` and the internal words too. The lower levels of a tower run in it.
;;   library-env 'resume assoc car  =>  resume
(primitives '(public internal) ^load load-modules) $library-env

;; seed-env ( -- env ) internal
;; The ten primitives alone.
;;   seed-env '() '(stack) compute  fails  `stack` is not bound
(primitives ^no-prelude 1 list 1 list append) $seed-env

;; lending-env ( -- env stack ) internal
;; `base-env`, and a stack that holds that environment's own `evaluator-parts`. A program that uses
;; the machine starts with these.
;;   lending-env length swap 'resume assoc  =>  1 ()
(library-env $env  ^env without-internal  ^env 'evaluator-parts lookup 1 list) $lending-env

;; evaluator-parts ( -- ... ) internal
;; The words that the machine shares with the evaluator. `2-libraries/evaluator.fp` names them.
;;   evaluator-parts stack length print  prints  13
( ^record? ^builtin? ^builtin-original ^builtin-action ^make-builtin
  ^act ^enter ^give-literal ^lookup-word ^below ^find-binding ^library-env ^lending-env
) $evaluator-parts
