;;; The environment to start from
;
; The evaluator boots as the host does: it runs the library's source, a module at a time, and
; keeps the documented words of each. The last module is this folder, so the result holds an
; evaluator too, which can boot another.

; These modules are not interpreted: their words are borrowed from the level below.
'(errors arithmetic text) $borrowed

; ( entry -- builtin ) moves as many values each way as the word's stack effect lists.
($entry ^entry car below $word
  ^entry entry-effect $outputs
           () ($_ $take-rest (take-one $last take-rest ^last)) fold $take
  ^outputs () ($_ $give-rest ($last give-rest ^last cons)) fold $give
  (take word give) ^word make-builtin
) $borrow

; ( env module -- find ) gives a word `( entry -- value )` for the module's words.
(open-module $_ $code $name $env
  ^borrowed ^name member? (^borrow) (
    ^env '() ^code run drop $env
    (car $name (^env ^name unbound) ^env ^name search)
  ) ifelse
) $load

; ( public entries find -- public bindings ) binds the words in order, and puts the bindings of the
; public ones on the front of `public` too.
($find  ^entry-kind $entry-kind  ^cswap $cswap  ^cons $cons  ^cdr $cdr  ^car $car  ^eq $eq
  ($bind $entries
    ( ^entries car $entry  ^entry entry-kind $kind
      ( ^entry find ^entry car cons $binding
        () (^binding cons) ^kind 'public eq cswap $_ $go go
        ^entries cdr ^bind bind ^binding cons )
      (^entries cdr ^bind bind)
      ^kind 'special eq cswap $_ $go go )
    '() ^entries '() eq cswap $_ $go go
  ) $bind
  ^bind bind
) $bind-entries

; ( -- env public ). Each module sees `env`, to whose end its words then go.
( primitives $ten  ^ten ^ten reverse
  library cdr ($module $public $env
    ^public  ^module open-module $entries $_ $_ ^entries  ^env ^module load  bind-entries
    $bindings $public
    ^env ^bindings append  ^public
  ) each
) $boot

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
(primitives '() ^no-handler cons append) $seed-env
