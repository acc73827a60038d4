;;; Lisp: tokens
;
; The tokens are numbers, symbols, strings and characters. Each reading word here takes the remaining
; text, and leaves the part that it did not consume. A position in the source, or place, is simply the
; text from there on.

'((blank 32 10 9 13 12 11 160 8199 8203 8239) (open 40) (close 41) (quote 39) (comment 59)
  (string 34) (hash 35) (quasiquote 96) (unquote 44))
'word classifiers $next-class $class-of

; ( class -- flag ) holds for a character that can continue a symbol. `#`, the backquote and the comma
; are special only at the start of a form.
($class ^class 'word eq ('(hash quasiquote unquote) ^class member?) or) $in-word?

((class-of in-word?) span) $read-word   ; ( text -- text word )

; ( text char next -- flag ) holds if the text begins with these two characters.
($next $char $text
  ^text pair? (^text car ^char eq) and (^text cdr pair?) and (^text second ^next eq) and
) $begins?

; ( place message -- ) fails, with the line number of the place before the message.
($message $place ^message ^program ^place line-at line-label cons fail) $misread

; ( place opening -- )
(quoted '(this _ is never closed) fill-in misread) $never-closed

; ( text -- digits negative? )
($text  ^text pair? (^text car 45 eq) and $negative?
  ^negative? (^text pair? (^text car 43 eq) and) or (^text cdr) ^text ifelse  ^negative?
) $split-sign

; Scheme also writes numbers in radix 2, 8 and 16.

'(48 49 50 51 52 53 54 55 56 57 97 98 99 100 101 102) $hex-digits

; ( number radix -- text ). A negative number is not negated first, since that would overflow for the
; most negative one.
($radix $number
  ($spell $n $later
    ^n ^radix % $digit  ^n ^radix / $rest
    ^later  ^hex-digits ^digit 0 < (0 ^digit -) ^digit ifelse nth  cons
    ^rest 0 eq (^rest spell) unless
  ) rec $spell
  '() ^number spell  ^number 0 < (45 cons) when
) $in-radix

; ( digits negative? radix -- number ) is `decimal` for any radix.
($radix $negative? (48 eq) span drop $text
  ^text 0 ($char ^radix *  ^hex-digits (^char eq not) span $lower $_ ^lower length +) fold $size
  ^negative? (0 ^size - ^text 45 cons) (^size ^text) ifelse $written $number
  ^text nil? (^number ^radix in-radix ^written equal?) or ^number '() ifelse
) $from-radix

; ( text -- text ) converts ASCII capitals to lower case.
(($char ^char 64 > (^char 91 <) and (^char 32 +) ^char ifelse) map) $lower-case

; ( text letters -- text letter ) removes a prefix such as `#x`, whose letter is one of `letters`. If
; there is none, `letter` is `()`.
($letters $text
  ^letters ($letter ^text 35 ^letter spelling car begins?) filter $found
  ^found nil? (^text '()) (^text skip-two ^found car) ifelse
) $take-prefix

; ( text radix -- text radix exact? ) removes a radix prefix and an exactness prefix, in either order.
($radix
  '(e i) take-prefix $exactness  '(b o d x) take-prefix $letter
  ^exactness nil? ('(e i) take-prefix) ^exactness ifelse $exactness
  ^letter nil? ^radix ('((b 2) (o 8) (d 10) (x 16)) ^letter assoc second) ifelse
  ^exactness 'i eq not
) $take-prefixes

'./e+- spelling $numeral-marks

; ( text digit? -- flag ) holds for a text like `1.5`, `.5`, `1/2`, `1e-3` or `+inf.0`.
($digit? $whole  ^whole split-sign drop $text
  ^text pair? (^text car 46 eq) and (^text cdr) ^text ifelse 1 take ^digit? any?
  (^text ^digit? all? not) and (^text last digit? (^text last 46 eq) or) and
  (^text ($char ^char digit? (^numeral-marks ^char member?) or) all?) and
  (^text ^whole eq not (^text pair?) and ('(inf.0 nan.0) ^text intern member?) and) or
) $fraction-text?

; numeral = prefixes [+-] digits
; ( text radix -- number ) parses a numeral. It gives the atom `fractional` or `too-large` for one
; that this Lisp cannot represent, and `()` if the text is not a numeral.
($radix lower-case ^radix take-prefixes $exact? $radix $text
  ^hex-digits ^radix take $allowed  ($char ^allowed ^char member?) $digit?
  ^text split-sign $negative? $unsigned
  ^text ^digit? fraction-text?                      ('fractional)
  (^unsigned nil? (^unsigned ^digit? all? not) or)  ('()) elif
  (^exact? not)                                     ('fractional) elif
  ( ^unsigned ^negative?  ^radix 10 eq ^decimal (^radix from-radix) ifelse $number
    ^number nil? 'too-large ^number ifelse ) ifelse
) $numeral

; ( text why -- message ) for a numeral that is `fractional` or `too-large`.
($why quoted
  ^why 'too-large eq '(_ does not fit in 64 bits) '(this Lisp has no fractions or decimals and so no _)
  ifelse fill-in
) $numeral-refusal

; atom = [+-] digits | symbol
; ( text -- text form )
($place  ^place read-word $token  ^token split-sign $negative? $unsigned
  ^unsigned digits? (
    ^unsigned ^negative? decimal $number
    ^number nil? (^place ^token 'too-large numeral-refusal misread) ^number ifelse
  ) (^token intern) ifelse
) $read-atom

; Rows `(written char)`. The reader looks them up by the first column, and the printer by the second.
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
    ^text nil?                              (^place '(34) never-closed)
    (^text car 34 eq)                       (^text cdr ^backward reverse make-string) elif
    (^text car 92 eq (^text cdr pair?) and) (^text skip-two ^backward ^text read-escape cons more) elif
                                            (^text cdr ^backward ^text car cons more) ifelse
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
