; A guest of a user's own: Brainfuck, without input. The tape is two lists that meet at the head.

; ( text -- rest code ) nests each loop as a list.
($parse $text
  ^text nil?         ('() '())
  (^text car 93 eq)  (^text cdr '()) elif
  (^text car 91 eq)  (^text cdr parse $loop parse ^loop cons) elif
                     (^text cdr parse ^text car cons) ifelse
) rec $parse

($list ^list nil? ('() 0) (^list cdr ^list car) ifelse) $cell-of   ; ( list -- rest cell )

; ( left right cell code -- left right cell )
($run ($command
  ^command number? (
    ^command 43 eq   (1 +)
    (^command 45 eq) (1 -) elif
    (^command 62 eq) ($cell $right ^cell cons ^right cell-of) elif
    (^command 60 eq) (cons $right cell-of ^right swap) elif
    (^command 46 eq) (dup write-char) elif when
  ) ((dup 0 eq not) (^command run) while) ifelse
) each) rec $run

parse $code drop  '() '() 0 ^code run
