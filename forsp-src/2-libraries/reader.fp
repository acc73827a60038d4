;;; The reader
;
; A parser from characters to forms. Each seed has a reader too, but that one can only read the seed's
; input. This one takes any text. It serves `#use input` and the front end in `5-self/`, and is not a
; stable interface for programs.
;
;     item  =  "(" item… ")"   |   word   |   "'"   |   "^" word   |   "$" word   |   literal
;
; The method is recursive descent. Each word takes the remaining text and leaves the part that it did
; not consume, so a position, or place, is simply the text from there on. An item makes one form,
; except that `^x` and `$x` make three, and the literal `"Hi"` makes the two forms `'(72 105)`.

#use tables
#use text

; ( text -- class ) classifies the first character. It is `end` for an empty text, and `letter` for
; anything that can be part of a word.
'((open 40) (close 41) (tick 39) (caret 94) (dollar 36) (comment 59) (newline 10) (newline 13) (blank 32))
'() ($row ^row 1 nth number-key ^row car table-put) fold $classes
($text
  ^text nil? 'end (^classes ^text car number-key '() table-get $class
    ^class nil? (^text car blank? 'blank 'letter ifelse) (^class) ifelse
  ) ifelse
) $class-of

; `at-line-end?` holds at an LF (10), a CR (13) or the end of the text. `line-end ( text -- text )`
; skips to the next such place.
($text ^text nil? (^text car 10 eq) or (^text car 13 eq) or) $at-line-end?
($on $text ^text at-line-end? (^text) (^text cdr on) ifelse) rec $line-end

; ( text -- text ) skips blanks and comments.
($skip-blanks $text  ^text class-of $class
  ^class 'blank eq (^class 'newline eq) or (^text cdr skip-blanks)
  (^class 'comment eq)                     (^text line-end skip-blanks) elif
                                           (^text) ifelse
) rec $skip-blanks

; ( text -- rest word ) takes the characters up to the next blank or punctuation.
($on $text ^text class-of 'letter eq (^text cdr on ^text car cons) (^text '()) ifelse) rec $take-word

; ( word -- flag ) holds for digits, with or without a `+` (43) or a `-` (45).
($word  '(43 45) ^word car member? (^word cdr) (^word) ifelse $numeral
  ^numeral pair? (^numeral ^digit? all?) and
) $numeral?

; ( parts -- text ) makes a message of atoms and texts, with spaces between.
(^to-text map '(32) join) $message
('(96) append 96 cons cons message) $about   ; ( parts text -- text ) begins with the text in backquotes.

; The words below take a callback for malformed input, `complain ( place message -- )`, which must
; never return.

; ( place text complain -- rest form ) reads a number or an atom. The word can be missing only after a
; `^` or `$`.
($complain take-word $word $rest $place
  ^word nil? (^place '(has no name after it) ^place 1 take about complain) when
  ^word numeral? (^word to-number) (^word intern) ifelse $form
  ^form nil? (^place '(does not fit in 64 bits) ^word cons message complain) when
  ^rest ^form
) $read-word

; ( place complain -- rest characters ) reads a text literal, which must end on the same line, at a
; `"` (34). After a backslash (92), an `n` (110) or a `t` (116) stands for a newline or a tab.
($complain $place
  ($text ^text at-line-end? (^place '(a text is never closed) message complain) when  ^text cdr ^text car) $next
  ^place cdr ($on next $char
    ^char 92 eq (next $escape  '((110 10) (116 9) (34 34) (92 92)) ^escape assoc $row
      ^row nil? (^place '(is no escape) 92 ^escape 2 list about complain) when
      on ^row 1 nth cons)
    (^char 34 eq) '() elif (on ^char cons) ifelse
  ) Y
) $read-literal

'(a list is never closed) message $unclosed
'(closes nothing) '(41) about $stray

; ( literals? complain -- read-item ) makes the word `read-item ( forms text -- forms rest )`. That
; word reads one item, and adds its forms to `forms`, a list in reverse order. `literals?` says
; whether `"` begins a text literal.
($complain $literals?
  ($read-item $text $forms  ^text class-of $class
    ($action ^text ^text cdr ^complain read-word $name $rest  ^forms 'quote cons ^name cons ^action cons ^rest)
    $sigil
    ^class 'open eq (
      '() ^text cdr ($on skip-blanks $rest  ^rest class-of $class
        ^class 'close eq (reverse ^forms swap cons ^rest cdr)
        (^class 'end eq) (^text ^unclosed complain) elif
                         (^rest read-item on) ifelse
      ) Y)
    (^class 'close eq)  (^text ^stray complain) elif
    (^class 'tick eq)   (^forms 'quote cons ^text cdr) elif
    (^class 'caret eq)  ('push sigil) elif
    (^class 'dollar eq) ('pop sigil) elif
    (^text car 34 eq ^literals? and) (^text ^complain read-literal ^forms 'quote cons swap cons swap) elif
    (^text ^text ^complain read-word ^forms swap cons swap) ifelse
  ) rec
) $item-reader

; ( text read-item -- forms ) reads all of a text.
($read-item '() swap ($on skip-blanks $text ^text nil? ^reverse (^text read-item on) ifelse) Y) $all-forms
