;;; Characters and numerals
;
; From here on Forsp runs other languages, the guests. A guest is an ordinary Forsp program that finds
; the source of the program to run on the stack, as a text. This folder holds what the guests share.
; It runs before each of them, and after `tables.fp`.
;
; This file has what every guest's reader needs. A character is its Unicode code point. `<` is slow on
; the seed, so these tests use bits and tables instead.

dup $program

; ( char -- flag ) holds if nothing is left after shifting right by seven bits.
(push cdr push cdr push cdr push cdr push cdr push cdr push cdr 0 eq) $ascii?

; ( rows other -- class-of next-class ) makes two words from rows `(class char …)`. `class-of` gives
; the class of a character, or `other` if no row has it. `next-class` gives the class of a text's
; first character, or `end` for an empty text.
($other '() ($row $table ^row cdr ^table (number-key ^row car table-put) fold) fold $classes
  ($char ^classes ^char number-key ^other table-get) $class-of
  ^class-of  ($text ^text nil? 'end (^text car class-of) ifelse)
) $classifiers

; ( char -- digit ) gives the value of a decimal digit, and `()` for any other character.
'((0 48) (1 49) (2 50) (3 51) (4 52) (5 53) (6 54) (7 55) (8 56) (9 57))
'() classifiers drop $digit-value

; ( text -- flag )
($text ^text pair? (^text (digit-value number?) all?) and) $digits?

; ( digits negative? -- number ) parses a decimal numeral, and gives `()` if it does not fit in 64
; bits. Arithmetic wraps, so overflow is detected by converting the number back to digits and
; comparing.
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
