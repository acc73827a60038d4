;;; Characters and numerals
;
; From here on Forsp runs other languages. A guest is an ordinary Forsp program that finds its own
; program on the stack. This folder holds what the guests share. It runs before each of them, and
; after the tables.
;
; This file has what every reader needs. A character is its Unicode number, and comparing numbers by
; size is slow, so these tests look at bits instead.

dup $program

; ( char -- flag )
(push cdr push cdr push cdr push cdr push cdr push cdr push cdr 0 eq) $ascii?

; ( rows other -- class-of next-class ) makes two words from rows `(class char …)`. One gives the
; class of a character, and the other that of a text's first character, or `end`.
($other '() ($row $table ^row cdr ^table (number-key ^row car table-put) fold) fold $classes
  ($char ^classes ^char number-key ^other table-get) $class-of
  ^class-of  ($text ^text nil? 'end (^text car class-of) ifelse)
) $classifiers

; ( char -- digit ) is `()` for any other character.
'((0 48) (1 49) (2 50) (3 51) (4 52) (5 53) (6 54) (7 55) (8 56) (9 57))
'() classifiers drop $digit-value

; ( text -- flag )
($text ^text pair? (^text (digit-value number?) all?) and) $digits?

; ( digits negative? -- number ) is `()` if it does not fit in 64 bits. Arithmetic wraps, so the
; test is whether the number is spelt the way it was written.
($negative?
  ($trim $text ^text car 48 eq (^text cdr pair?) and (^text cdr trim) ^text ifelse) Y $text
  ^text 0 ($char 10 * ^char digit-value +) fold $size
  ^negative? (^size 0 eq not) and (0 ^size - ^text 45 cons) (^size ^text) ifelse $written $number
  ^number digits ^written equal? ^number '() ifelse
) $decimal

; ( list onto -- list ) puts the items of `list`, last to first, in front of `onto`.
(^cons fold) $pour

; ( list test -- rest front ) splits before the first item that fails `test`.
($test $list
  ($scan $front $list
    ^list pair? (^list car test) and
      (^list cdr ^front ^list car cons scan) (^list ^front reverse) ifelse
  ) rec $scan
  ^list '() scan
) $span
