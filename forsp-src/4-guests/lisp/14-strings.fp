;;; Lisp: the builtins for strings and characters
;
; A string holds a Forsp text, so these are mostly words for lists, with the wrapping taken off
; and put back.

; ( a b -- flag ): does text `a` come first in the order of the characters' numbers?
($before? $b $a
  ^b pair? (
    ^a nil? (^a car ^b car eq (^a cdr ^b cdr before?) (^a car ^b car <) ifelse) or
  ) and
) rec $before?

; ( test -- word ) compares the contents of each argument with those of the next.
($test ($b contents-of ^b contents-of test) comparison) $by-contents

; ( string start end site -- text )
($site $end $start $string  ^string contents-of $text
  ^start 0 < (^end ^start <) or (^end ^text length >) or
    (^string brief ^start ^end '(_ has no characters from _ to _) ^site blame) when
  ^text ^end take ^start skip
) $slice

; ( string -- value ) is false if it spells no number.
($string  ^string contents-of split-sign $negative? $unsigned
  ^unsigned digits? (^unsigned ^negative? decimal) '() ifelse $number
  ^number nil? (^false) ^number ifelse
) $parse-number

; ( string site -- value )
($site $string  ^string contents-of $text
  ^text pair? (^text intern fractional?) and (^text intern ^site undefined) when
  ^string parse-number
) $string->number

; ( string site -- symbol )
($site contents-of $text
  ^text nil? ('(a symbol cannot be empty) ^site blame) (^text intern) ifelse
) $string->symbol

; ( list site -- string )
($site  'list->string 'character checker $check  (^site check contents-of) map make-string)
$list->string

; ( number site -- character ). The numbers left out are the halves of UTF-16's pairs.
($site $n
  ^n 0 < (^n 1114111 >) or (^n 11 >> 27 eq) or (^n '(no character has number _) ^site blame) when
  ^n make-character
) $integer->char

(reverse '() (contents-of swap append) fold make-string) $string-append   ; ( strings -- string )

'(string-length string)             (contents-of length)                          builtin
'(string-append & string)           ^string-append                                builtin
'(substring string number number)   (slice make-string)                           fallible
'(string-ref string number)         ($site dup 1 + ^site slice car make-character) fallible
'(string & character)               (^contents-of map make-string)                builtin
'(string=? string & string)         ^equal? by-contents                           builtin
'(string<? string & string)         ^before? by-contents                          builtin
'(string>? string & string)         (swap before?) by-contents                    builtin
'(char=? character & character)     ^eq by-contents                               builtin
'(char<? character & character)     ^< by-contents                                builtin
'(char>? character & character)     ^> by-contents                                builtin
'(string->list string)              (contents-of ^make-character map)             builtin
'(list->string list)                ^list->string                                 fallible
'(string->symbol string)            ^string->symbol                               fallible
'(symbol->string symbol)            (spelling make-string)                        builtin
'(string->number string)            ^string->number                               fallible
'(number->string number)            (digits make-string)                          builtin
'(char->integer character)          ^contents-of                                  builtin
'(integer->char number)             ^integer->char                                fallible
