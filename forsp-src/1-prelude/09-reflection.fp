;;; Reflection
;
; A program can now look at its own stack and bindings. No primitive shows them, but before the seed
; gives up on an unbound word it calls a handler with the word, the stack and the environment. So
; `stack` and `env` are words that work by being unbound. Needs control, errors, lists and text.

;; unbound-word ( word stack env -- value ) internal
;; The handler.
;;   'stack '(2 1) '() unbound-word  =>  (2 1)
($env $stack $word
  ^word 'stack eq (^stack)
  (^word 'env eq) (^env) elif
                  (^env ^word cons 'unbound raise) ifelse
) $unbound-word

;; stack ( -- list )
;; The whole stack as a list, top first. (Inside its own body the word is still unbound.)
;;   1 2 stack  =>  1 2 (2 1)
(stack) $stack

;; env ( -- bindings ) special
;; The bindings in force, as a list of `(name . value)`, newest first. It has no binding of its own
;; and `^env` is an error, because a closure cannot see the bindings of its caller.
;;   1 $a 2 $b env car  =>  (b . 2)

;; args ( -- texts ) special
;; The program's arguments. The word is bound only for a program that uses it.
;;   args  =>  ()

; The host describes each module of the prelude, and the evaluator, as `(name code . entries)`, and each of its doc
; comments as an entry `(name kind inputs outputs heading summary)`.

;; open-module ( module -- name code entries ) internal
;; Takes a module apart.
;;   '(m (1 $a) e) open-module  =>  m (1 quote a pop) (e)
($module ^module car ^module cdr car ^module cdr cdr) $open-module

;; entry-kind ( entry -- kind ) internal
;; Whether the word is `public`, `internal` or `special`.
;;   '(w public (a) () h s) entry-kind  =>  public
(cdr car) $entry-kind

;; entry-effect ( entry -- inputs outputs ) internal
;; The two sides of the word's stack effect.
;;   '(w public (a) () h s) entry-effect  =>  (a) ()
(cdr cdr $rest ^rest car ^rest cdr car) $entry-effect

;; entry-help ( entry -- heading summary ) internal
;; The word with its stack effect, and its first sentence, each as an atom.
;;   '(w public (a) () h s) entry-help  =>  h s
(cdr cdr cdr cdr $rest ^rest car ^rest cdr car) $entry-help

;; load-modules ( env kinds load -- env ) internal
;; Adds the built-in words of these kinds to the end of `env`, oldest first. `load ( env module --
;; find )` runs a module where it sees all the words before it, and `find ( entry -- value )` gives
;; each of its own. The first module only describes the primitives, and is left out.
;;   '() '(public) ($_ $_ (car)) load-modules car  =>  (force . force)
($load $kinds $first
  library cdr '() ($module $words
    ^first ^words ^cdr map append ^module load $find
    ^module open-module $entries $_ $_
    ^entries (entry-kind 'special eq not) filter
    ($entry ^entry find ^entry car cons ^entry entry-kind cons) map $new
    ^words ^new append
  ) fold
  (car ^kinds swap member?) filter ^cdr map  ^first swap append
) $load-modules

;; without-internal ( env -- env ) internal
;; The same bindings of the built-in words, less those of the internal ones.
;;   '((dup 1) (raise 2)) without-internal  =>  ((dup 1))
( library '() (open-module $entries $_ $_ ^entries append) fold $entries
  (car ^entries swap assoc $entry  ^entry pair? (^entry entry-kind 'internal eq) and not) filter
) $without-internal
