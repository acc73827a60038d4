;;; Text
;
; A text is a list of characters, so the list words work on it already: `length`, `append`, `reverse`,
; `take` and `skip`, and `equal?` to tell whether two texts are the same. This library adds what is
; particular to text. A file that uses it may also write a text in double quotes.

#use tables

; ( chars -- table ) maps each character to its index. A table lookup is quicker than a range test
; with `<`.
($chars
  '() 0 ^chars ($char $index  ^char number-key ^index table-put  ^index 1 +) each drop
) $numbered

; ( value table -- index ) is `()` for what is not in the table.
($table $char  ^char number? (^table ^char number-key '() table-get) '() ifelse) $index-in

'(32 10 13 9 11 12 133 160 5760 8192 8193 8194 8195 8196 8197 8198 8199 8200 8201 8202 8203
  8232 8233 8239 8287 12288 65279) numbered $blanks
'(48 49 50 51 52 53 54 55 56 57) numbered $decimal-digits

;; blank? ( char -- flag )
;; Is it white space? That includes Unicode's blanks and line endings, as it does for the reader.
;;   32 blank?  160 blank?  65 blank?  =>  t t ()
(^blanks index-in number?) $blank?

;; digit? ( char -- flag )
;; Is it one of the characters from 0 to 9?
;;   "7" car digit?  7 digit?  =>  t ()
(^decimal-digits index-in number?) $digit?

; ( text test -- rest ) drops characters for as long as they pass `test`.
($skip-while $test $text
  ^text nil? '()  (^text car test) (^text cdr ^test skip-while) elif  ^text ifelse
) rec $skip-while

; ( text test -- front rest ) cuts before the first character that passes `test`.
($test
  ($scan $text $front
    ^text nil? 't (^text car test) ifelse
      (^front reverse ^text) (^front ^text car cons ^text cdr scan)
    ifelse
  ) rec $scan
  '() swap scan
) $cut

;; trim ( text -- text )
;; The text without the blanks at its two ends.
;;   " \t a b\n" trim  "a b" equal?  =>  t
(^blank? skip-while reverse ^blank? skip-while reverse) $trim

;; words ( text -- texts )
;; The runs of characters between blanks.
;;   " to be,\n or" words "|" join write-line  prints  to|be,|or
;;   "  " words  =>  ()
($gather ^blank? skip-while $text $found
  ^text nil? (^found reverse) (^found ^text ^blank? cut $rest cons ^rest gather) ifelse
) rec $gather
('() swap gather) $words

; ( text char -- text ) drops the first character if it is `char`.
($char $text  ^text pair? (^text car ^char eq) and (^text cdr) ^text ifelse) $skip-one

;; lines ( text -- texts )
;; The lines, without their endings: LF, CR LF or CR. The last line needs no ending.
;;   "a\n\nb\n" lines "|" join write-line  prints  a||b
;;   '(97 13 10 98 13 99) lines  =>  ((97) (98) (99))
($char  ^char 10 eq 't (^char 13 eq) ifelse) $ends-line?
($gather $text $found
  ^text nil? (^found reverse) (
    ^text ^ends-line? cut $rest $line
    ^found ^line cons  ^rest 13 skip-one 10 skip-one  gather
  ) ifelse
) rec $gather
('() swap gather) $lines

;; starts-with? ( text part -- flag )
;; Does the text begin with `part`?
;;   "forsp" "for" starts-with?  "for" "forsp" starts-with?  =>  t ()
($starts-with? $part $text
  ^part nil?               't
  (^text nil?)             '() elif
  (^text car ^part car eq) (^text cdr ^part cdr starts-with?) elif
                           '() ifelse
) rec $starts-with?

;; ends-with? ( text part -- flag )
;; Does the text end with `part`?
;;   "main.fp" ".fp" ends-with?  "main.c" ".fp" ends-with?  =>  t ()
($part reverse ^part reverse starts-with?) $ends-with?

; ( text part -- front rest found? ) cuts before the first `part`, or else at the end.
($part
  ($scan $text $front
    ^text ^part starts-with? (^front reverse ^text 't)
    (^text nil?)             (^front reverse '() '()) elif
                             (^front ^text car cons ^text cdr scan) ifelse
  ) rec $scan
  '() swap scan
) $search

;; index-of ( text part -- index )
;; Where `part` first occurs, counting from 0, or `()` if it does not. It tries each place in turn, so
;; if `part` nearly matches everywhere, the time is the product of the two lengths.
;;   "banana" "na" index-of  "banana" "x" index-of  =>  2 ()
(search $found? drop $front  ^found? (^front length) '() ifelse) $index-of

;; contains? ( text part -- flag )
;; Does `part` occur in the text? It costs what `index-of` does.
;;   "banana" "nan" contains?  "banana" "nab" contains?  =>  t ()
(index-of number?) $contains?

;; split ( text separator -- texts )
;; The pieces between the separators, empty ones too. It searches as `index-of` does.
;;   "a, b, , c" ", " split "|" join write-line  prints  a|b||c
;;   "" "," split  =>  (())
;;   "abc" "" split  fails  the separator is empty
($separator $text
  ^separator nil? ('(cannot split: the separator is empty) fail) when
  ($gather ^separator search $more? $rest cons $pieces
    ^more? (^pieces  ^rest ^separator (drop cdr) each  gather) (^pieces reverse) ifelse
  ) rec $gather
  '() ^text gather
) $split

; ( backwards text -- backwards ) appends to a text that is being built in reverse order.
(^cons each) $extend

;; join ( texts separator -- text )
;; The texts in a row, with `separator` between them.
;;   "a" "b" "c" 3 list ", " join write-line  prints  a, b, c
($separator $texts
  ^texts nil? '() (
    ^texts cdr  ^texts car reverse  ($text ^separator extend ^text extend) fold reverse
  ) ifelse
) $join

;; text< ( a b -- flag )
;; Does `a` come before `b`? The first characters that differ decide, by their Unicode numbers.
;;   "ant" "anthem" text<  "ant" "ant" text<  "Z" "a" text<  =>  t () t
;;   "to be or not" words (text<) sort " " join write-line  prints  be not or to
($text< $b $a
  ^b nil?            '()
  (^a nil?)          't elif
  (^a car ^b car eq) (^a cdr ^b cdr text<) elif
                     (^a car ^b car <) ifelse
) rec $text<

; ( char -- flag ) holds for the capitals of ASCII (65 to 90) and Latin-1 (192 to 222, except 215,
; which is ×).
($char
  ^char 91 < (^char 64 >) (^char 191 > (^char 223 <) and (^char 215 eq not) and) ifelse
) $capital?

;; lower-case ( text -- text )
;; Turns the capitals of ASCII and Latin-1 into small letters, and leaves all else.
;;   "CAFÉ 2×Z" lower-case write-line  prints  café 2×z
('() ($char  ^char capital? (^char 32 +) ^char ifelse cons) fold reverse) $lower-case

; ( n -- n ) is `10 *` in fewer steps, as 8n + 2n. `'() cons push` doubles a number by appending a
; zero bit.
('() cons push $twice  ^twice '() cons push '() cons push ^twice +) $tenfold

; ( numeral negative? -- number ) parses digits without sign or leading zeros, and gives `()` on
; overflow. Arithmetic wraps, so overflow is detected by converting the number back to digits and
; comparing.
($negative? $numeral
  ^numeral 0 ($char tenfold ^char ^decimal-digits index-in +) fold $size
  ^negative? (0 ^size - ^numeral 45 cons) (^size ^numeral) ifelse $written $number
  ^number digits ^written equal? ^number '() ifelse
) $decimal

;; to-number ( text -- number )
;; The number that the whole text spells in decimal, with or without a sign. It is `()` for any other
;; text, and for a number that does not fit in 64 bits.
;;   "42" to-number  "-007" to-number  "+0" to-number  =>  42 -7 0
;;   "4 2" to-number  "-" to-number  "9223372036854775808" to-number  =>  () () ()
($text
  ^text '(45) starts-with? $negative?
  ^negative? (^text cdr) (^text 43 skip-one) ifelse $numeral
  ^numeral nil? (^numeral ^digit? skip-while pair?) or '() (
    ^numeral (48 eq) skip-while $significant
    ^significant nil? 0 (^significant ^negative? decimal) ifelse
  ) ifelse
) $to-number

; ( value -- flag )
($text? $value
  ^value pair? (^value car number? (^value cdr text?) '() ifelse) (^value nil?) ifelse
) rec $text?

;; to-text ( value -- text )
;; A number in decimal, or the spelling of an atom. A text stays as it is.
;;   -42 to-text write-line  'apple to-text write-line  prints  -42 apple
;;   '(a b) to-text  fails  expected a text, a number or an atom
($value
  ^value number? (^value digits)
  (^value atom?) (^value spelling) elif
  (^value text?) (^value) elif
                 ('(expected a text, a number or an atom, found) ^value 1 list append fail) ifelse
) $to-text

;; format ( ... template -- text )
;; Fills each `{}` of the template with a text, a number or an atom from the stack, the topmost last.
;;   "Ann" 3 'cats "{} has {} {}." format write-line  prints  Ann has 3 cats.
('(123 125) split reverse $pieces
  ^pieces cdr  ^pieces car 1 list  ($piece $later $value  ^later ^value to-text cons ^piece cons) fold
  '() join
) $format
