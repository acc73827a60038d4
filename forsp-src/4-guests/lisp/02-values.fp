;;; Lisp: values and the printer
;
; The other three types are builtins, special forms and compounds (what `lambda` makes). Each is a
; Forsp closure, so that no list can pass for one. Running the closure lays out its parts:
;
;     home      the local variables that a compound was made among; a builtin's shortcut, or `()`
;     action    ( globals arguments home -- globals value ), or for a special form its analyser
;     about     (kind . shown), made once for each value and so also its identity

; ( home action about -- callable )
($about $action $home (^home ^action ^about)) $make-callable

; ( callable -- about )
($callable callable $about $_ $_ ^about) $about-of

; ( value -- kind ) is `builtin`, `special` or `compound`, and `()` for data.
($value ^value closure? (^value about-of car) '() ifelse) $kind-of

; ( value -- flag )
($value ^value closure? (^value kind-of 'special eq not) and) $procedure?

; ( value -- flag ): is it a list that ends in `()`?
($list? $value ^value pair? (^value cdr list?) (^value nil?) ifelse) rec $list?

; ( a b -- flag ) is Lisp's `eq?`.
($b $a   ; A hot word, so a bare `cswap`.
  (^a ^b eq) (^b closure? (^a about-of ^b about-of eq) and) ^a tag 4 eq cswap $_ $go go
) $same?

; Only `()` is false. A test that holds gives the value of `t`, which is this list.
'(()) $true
($flag '() ^true ^flag cswap $_) $truth   ; ( flag -- value )

; The printer adds to a text that is kept last character first.

; ( backward pair show -- backward ) adds the items of a list, and its tail after a dot.
($show-items $show $pair  ^pair car show  ^pair cdr $rest
  ^rest nil?  () (
  ^rest pair? (32 cons ^rest ^show show-items)
              (32 cons 46 cons 32 cons ^rest show)
  ifelse) ifelse
) rec $show-items

; ( backward value -- backward ). A builtin is `#name`, a special form `$name`.
($show $value $backward
  ^value atom?    (^value spelling ^backward pour) (
  ^value number?  (^value digits ^backward pour) (
  ^value pair?    (^backward 40 cons ^value ^show show-items 41 cons) (
  ^value nil?     (^backward 40 cons 41 cons) (
    '((builtin 35) (special 36) (compound)) ^value kind-of assoc cdr ^backward pour
    ^value about-of cdr show
  ) ifelse) ifelse) ifelse) ifelse
) rec $show

; ( value -- text )
($value '() ^value show reverse) $printed

; ( value room -- value ) leaves out what lies more than `room` pairs away.
($prune $room $value
  ^value pair? (
    ^room 0 eq '(...) (^value cdr ^room 1 - prune ^value car ^room 1 - prune cons) ifelse
  ) (^value) ifelse
) rec $prune

; ( value -- atom ) is a value as a message shows it.
(8 prune printed quoted) $brief
