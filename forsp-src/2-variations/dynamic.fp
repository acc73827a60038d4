;;; Dynamic scope
;
; With `#with dynamic`, a closure of the program's runs in the bindings of its caller, as in the first
; Lisps. The prelude and the libraries keep the ordinary rules, and that takes some care: when `map` or
; `force` calls the closure, the caller that counts is the program's body that called them. So on its
; way into their bodies, that body's environment goes along under the name `#caller`.

#use machine

;; dynamic ( -- ) special
;; The program's closures see the bindings of their caller in the program.
;;   1 $x  (^x) $show  (2 $x show) force  show  =>  2 1
;;   (^n *) $scale  (10 $n '(1 2) ^scale map) force  =>  (10 20)
;;   ($n ^n 0 eq 1 (^n 1 - factorial ^n *) ifelse) $factorial  5 factorial  =>  120
;;   ($n (^n)) $keep  5 keep force  fails  `n` is not bound

; ( state -- env ) is that of the program's body that is running, or that has led here.
($state  ^state state-env $env  ^env '#caller assoc $found
  ^found pair? (^found cdr) ^env ifelse
) $caller

; ( before after -- state ) for a step that has entered a body.
($after caller $caller  ^after state-env $env
  ^after  ^after ^env own? ^caller (^env ^caller '#caller cons cons) ifelse  with-env
) $rebind

($step ($before  ^before step $after  ^after entering? (^before ^after rebind) ^after ifelse))
