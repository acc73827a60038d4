;;; Dynamic scope
;
; With `#with dynamic`, the program's closures run in the environment of their caller, as in the first
; Lisps. The prelude and the libraries keep lexical scope.
;
; That takes some care. When `map` or `force` calls one of the program's closures, the closure must
; see the environment of the program's code that called `map` or `force`. So each time a body of the
; prelude or a library is entered, that environment is passed along, bound to the name `#caller`.

#use machine

;; dynamic ( -- ) special
;; The program's closures see the bindings of their caller in the program.
;;   1 $x  (^x) $show  (2 $x show) force  show  =>  2 1
;;   (^n *) $scale  (10 $n '(1 2) ^scale map) force  =>  (10 20)
;;   ($n ^n 0 eq 1 (^n 1 - factorial ^n *) ifelse) $factorial  5 factorial  =>  120
;;   ($n (^n)) $keep  5 keep force  fails  `n` is not bound

; ( state -- env ) gives the environment of the program's innermost body: the running one, or the one
; that called into the prelude or a library.
($state  ^state state-env $env  ^env '#caller assoc $found
  ^found pair? (^found cdr) ^env ifelse
) $caller

; ( before after -- state ) replaces the environment of the body that a step has just entered.
($after caller $caller  ^after state-env $env
  ^after  ^after ^env own? ^caller (^env ^caller '#caller cons cons) ifelse  with-env
) $rebind

($step ($before  ^before step $after  ^after entering? (^before ^after rebind) ^after ifelse))
