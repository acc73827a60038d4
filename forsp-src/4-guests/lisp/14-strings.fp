;;; Lisp: the builtins for strings and characters
;
; A string wraps a Forsp text, so most of these builtins unwrap their arguments, call a list word, and
; wrap the result.

; ( a b -- flag ) holds if the text `a` comes before `b`, in lexicographic order of code points.
($before? $b $a
  ^b nil?            '()
  (^a nil?)          't elif
  (^a car ^b car eq) (^a cdr ^b cdr before?) elif
                     (^a car ^b car <) ifelse
) rec $before?

; ( test -- word ) compares the contents of each argument with those of the next.
($test ($b contents-of ^b contents-of test) comparison) $by-contents

; ( string start end site -- text )
($site $end $start $string  ^string contents-of $text
  ^start 0 < (^end ^start <) or (^end ^text length >) or
    (^string brief ^start ^end '(_ has no characters from _ to _) ^site blame) when
  ^text ^end take ^start skip
) $slice

; ( string start end site -- list )
($site $end $start $string
  ^start ^absent eq (^string contents-of)
    (^string ^start  ^end ^string contents-of length or-else  ^site slice) ifelse
  ^make-character map
) $string->list

; ( radix site -- radix ) for an argument that may be absent.
($site 10 or-else $radix
  '(10 2 8 16) ^radix member? ^radix (^radix '(a radix must be 2, 8, 10 or 16, not _) ^site blame) ifelse
) $radix-of

; ( string radix site -- value ) gives false if the string is not a numeral. In the small Lisp it also
; gives false if the number is too large.
($site ^site radix-of $radix contents-of $text  ^text ^radix numeral $number
  ^number number?                            ^number
  (^number nil?)                             (^false) elif
  (^number 'too-large eq (^scheme? not) and) (^false) elif
                                             (^text ^number numeral-refusal ^site fail-at) ifelse
) $string->number

; ( number radix site -- string )
(radix-of $radix  ^radix 10 eq ^digits (^radix in-radix) ifelse make-string) $number->string

; ( string site -- symbol )
($site contents-of $text
  ^text nil? ('(a symbol cannot be empty) ^site blame) (^text intern) ifelse
) $string->symbol

; ( list site -- string )
($site  'list->string 'character checker $check  (^site check contents-of) map make-string)
$list->string

; ( number site -- character ). 1114111 is the last code point. The numbers that give 27 when shifted
; right by 11 are UTF-16's surrogates.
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
'(string->list string ? number ? number) ^string->list                            fallible
'(list->string list)                ^list->string                                 fallible
'(string->symbol string)            ^string->symbol                               fallible
'(symbol->string symbol)            (spelling make-string)                        builtin
'(string->number string ? number)   ^string->number                               fallible
'(number->string number ? number)   ^number->string                               fallible
'(char->integer character)          ^contents-of                                  builtin
'(integer->char number)             ^integer->char                                fallible
