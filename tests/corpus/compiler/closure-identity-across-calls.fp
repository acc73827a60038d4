; The compiler may build one closure several times, and must not build two as one.
($n (^n)) $make
($keep $n $f ^n 0 eq ('() ^f cons) (^f ^n 1 - keep ^f cons) ifelse) rec $keep
1 make $a  1 make $b
^a 2 keep $kept
^kept car ^kept cdr car eq print
^kept last ^a eq print
^kept car ^b eq print
($self $n ^n 0 eq (^self) (0 self ^self eq) ifelse) rec $selves
1 selves print
;> t
;> t
;> ()
;> ()
