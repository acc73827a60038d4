;;; Input
;
; Reading to the end of the input, where the primitive `read` would fail. These words take their
; characters from `read-char`, so they share one input with `read` and `read-line`.
;
; There is no word that only tests for the end of the input. The test would consume a character, and
; Forsp can neither push one back nor store it for the next word. So a word that reads one item also
; leaves a flag, as `read-line` does, and the other words read all that is left.

#use text
#use reader

; ( char stop? -- text char ) reads on from `char` to a character that passes `stop?`, or to the end.
($stop?
  ($scan $char $taken
    ^char nil? 't (^char stop?) ifelse (^taken reverse ^char) (^taken ^char cons read-char scan) ifelse
  ) rec $scan
  '() swap scan
) $read-until

;; read-all ( -- text )
;; All that is left of the input.
;;   read-all trim write-line  given  one two  prints  one two
(read-char (drop '()) read-until drop) $read-all

;; read-lines ( -- texts )
;; All the lines that are left, without their endings.
;;   read-lines read-lines  given  Hi  =>  ((72 105)) ()
(read-all lines) $read-lines

;; read-word ( -- text flag )
;; The next run of characters between blanks. It also consumes one blank after the word, so of a CR LF
;; it takes only the CR. When nothing but blanks is left, `flag` is `()`.
;;   read-word read-word  given  Hi  =>  (72 105) t () ()
(read-char (blank? not) read-until $first drop
  ^first ^blank? read-until drop  dup pair?
) $read-word

; ( message text -- ) fails with the message, followed by the first 60 characters of the text in
; backquotes (96).
($text
  ^text 60 take  ^text 60 skip nil? '(96) '(46 46 46 96) ifelse append  96 cons intern
  1 list append fail
) $complain

; ( word -- number ) is `()` if the word is not a numeral, and fails if the number is too large.
($word  ^word to-number $number
  ^number nil? (^word numeral?) and
    ('(a number in the input does not fit in 64 bits:) ^word complain) ^number
  ifelse
) $number-of

;; read-number ( -- number flag )
;; The next word, which must be a number. When nothing but blanks is left, `flag` is `()`.
;;   0 (read-number) (+) while drop  given  1 2 -4  =>  -1
;;   read-number  given  ten  fails  expected a number in the input
(read-word $more? $word
  ^more? (
    ^word number-of $number
    ^number nil? ('(expected a number in the input, found) ^word complain) (^number 't) ifelse
  ) ('() '()) ifelse
) $read-number

;; read-forms ( -- list )
;; All the forms that are left, as `read` would give them one by one.
;;   read-forms  given  1 (a -2) ^x  =>  (1 (a -2) quote x push)
;;   read-forms  given  (a  fails  never closed
($message $_ '(in the input,) ^message intern 1 list append fail) $complain-of-input
(read-all  '() ^complain-of-input item-reader  all-forms) $read-forms
