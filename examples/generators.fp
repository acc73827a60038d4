; Generators from continuations. A generator is a closure that leaves `value rest t`, where `rest` is
; the generator of the later values, or just `()` at its end.
#with callcc

; ( producer -- generator ). A producer is `( return yield -- return )`, and `yield` is
; `( return value -- return )`. `return` is the continuation of whoever asked for a value. It is a new
; one each time, so the producer keeps it on the stack.
($value $return
  ($resume  ^value  (($asker ^asker resume) call/cc)  't return) call/cc
) $yield
($producer (($return ^return ^yield producer $return '() return) call/cc)) $generator

; ( tree -- generator ) gives the leaves from left to right. The walk is plain recursion, which `yield`
; suspends at any depth.
($tree ($yield
  ^tree ($walk $node ^node pair? (^node ^walk each) (^node yield) ifelse) Y
) generator) $leaves

; ( generator generator -- flag ) walks two trees in step, and stops at the first difference.
($same? $b $a
  a (
    $a $first  b ($b ^first eq (^a ^b same?) and) '() ifelse
  ) (b ($_ $_ '()) 't ifelse) ifelse
) rec $same?

'(1 (2 3) 4) leaves  '((1 2) (3 (4))) leaves  same? print
'(1 (2 3) 4) leaves  '(1 2 (4 3)) leaves  same? print

; A producer need not end.
($yield 1 ($more $n ^n yield ^n 2 * more) Y) generator
5 (force drop swap print) times drop

;> t
;> ()
;> 1
;> 2
;> 4
;> 8
;> 16
