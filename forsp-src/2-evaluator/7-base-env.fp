;;; The environment to start from
;
; The evaluator boots the way the seed does: it runs the library's source, a module at a time, and
; keeps the documented words of each. The last module is this folder, so the result holds an
; evaluator too, which can boot another.

; These modules are not interpreted: their words are borrowed from the level below.
'(errors arithmetic text) $borrowed

; ( name inputs outputs -- builtin ) moves as many values each way as the word's stack effect lists.
($outputs $inputs below $word
  ^inputs  () ($_ $take-rest (take-one $last take-rest ^last)) fold $take
  ^outputs () ($_ $give-rest ($last give-rest ^last cons)) fold $give
  (take word give) ^word make-builtin
) $borrow

; ( env module -- find ) gives a word `( name inputs outputs -- value )` for the module's words.
(open-module $_ $code $name $env
  ^borrowed ^name member? (^borrow) (
    ^env '() ^code resume drop $env
    ($_ $_ $name ^env ^name lookup)
  ) ifelse
) $load

; ( env public module -- env public ) adds the module's words: all to the end of `env`, which the
; next module sees, and the public ones to the front of `public`.
($module $public $env
  ^env ^module load $find
  ^public '()  ^module open-module $entries $_ $_ ^entries (
    open-entry $_ $_ $outputs $inputs $kind $name $added $public
    ^kind 'special eq (^public ^added) (
      ^name ^inputs ^outputs find ^name cons $binding
      ^kind 'public eq (^public ^binding cons) ^public ifelse  ^added ^binding cons
    ) ifelse
  ) each $added $public
  ^env ^added reverse append  ^public
) $add-module

; ( -- env public )
(^primitives ^primitives reverse  library cdr ^add-module each) $boot

;; base-env ( -- env )
;; The primitives and the prelude, as an environment for `eval` and `compute`.
;;   base-env 'dup assoc  =>  (dup . CLOSURE<(quote a pop quote a push quote a push)>)
(boot $public $_ ^public reverse) $base-env

;; library-env ( -- env ) internal
;; `base-env` and the internal words too. The lower levels of a tower run in it.
;;   library-env 'resume assoc car  =>  resume
(boot drop) $library-env

;; seed-env ( -- env ) internal
;; The ten primitives alone.
;;   seed-env '() '(stack) compute  fails  `stack` is not bound
(^primitives '() ^no-handler cons append) $seed-env
