;;; Lisp: tokens
;
; The forms that hold no others: numbers, symbols, strings and characters. Each word here takes the
; text from some place on, and leaves what remains of it.

'((blank 32 10 9 13 12 11 160 8199 8203 8239) (open 40) (close 41) (quote 39) (comment 59)
  (string 34) (hash 35) (quasiquote 96) (unquote 44))
'word classifiers $next-class $class-of

; ( class -- flag ). The last three mean something only where a form begins.
($class ^class 'word eq ('(hash quasiquote unquote) ^class member?) or) $in-word?

((class-of in-word?) span) $read-word   ; ( text -- text word )

; ( text char next -- flag )
($next $char $text
  ^text pair? (^text car ^char eq) and (^text cdr pair?) and (^text second ^next eq) and
) $begins?

; ( place message -- )
($message $place ^message ^program ^place line-at line-label cons fail) $misread

; ( place opening -- )
(quoted '(this _ is never closed) fill-in misread) $never-closed

; ( text -- digits negative? )
($text  ^text pair? (^text car 45 eq) and $negative?
  ^negative? (^text pair? (^text car 43 eq) and) or (^text cdr) ^text ifelse  ^negative?
) $split-sign

; atom = [+-] digits | symbol
; ( text -- text form )
($place  ^place read-word $token  ^token split-sign $negative? $unsigned
  ^unsigned digits? (
    ^unsigned ^negative? decimal $number
    ^number nil? (^place ^token quoted '(_ does not fit in 64 bits) fill-in misread) ^number ifelse
  ) (^token intern) ifelse
) $read-atom

; Rows `(written char)`, which the printer uses backward.
'((110 10) (116 9) (114 13) (34 34) (92 92)) $escapes
'((space 32) (newline 10) (tab 9) (return 13)) $character-names

; ( text -- char ) for a backslash and what follows it.
($text  ^escapes ^text second assoc $row
  ^row nil? (^text ^text 2 take quoted '(this Lisp has no escape _) fill-in misread) when
  ^row second
) $read-escape

; ( text -- text string )
($place
  ($more $backward $text
    ^text nil?                           (^place '(34) never-closed) (
    ^text car 34 eq                      (^text cdr ^backward reverse make-string) (
    ^text car 92 eq (^text cdr pair?) and (^text skip-two ^backward ^text read-escape cons more)
                                         (^text cdr ^backward ^text car cons more)
    ifelse) ifelse) ifelse
  ) rec $more
  ^place cdr '() more
) $read-string

; character = "#\" any | "#\" name
; ( text -- text character )
($place  ^place skip-two $text
  ^text nil? (^place '(the program ends where a character should be) misread) when
  ^text next-class in-word? (^text read-word) (^text cdr ^text 1 take) ifelse $name
  ^name cdr nil? (^name car) (
    ^character-names ^name intern assoc $row
    ^row nil? (^place ^name quoted '(no character is named _) fill-in misread) when
    ^row second
  ) ifelse make-character
) $read-character
