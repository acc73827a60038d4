;;; Lisp: the reader
;
; A recursive descent parser from a text to forms. On the stack beneath the text, it keeps an
; association list, `origins`, with a pair `(list . place)` for each list that it has read. Error
; messages get their line numbers from there.

; ( origins list place -- origins )
($place $list ^place ^list cons cons) $note-origin

(($char ^char 10 eq (^char 13 eq) or not) span drop) $skip-line   ; ( text -- text )

; ( text -- text ) skips a block comment, `#| … |#`, which may be nested. `#` is 35, and `|` is 124.
($skip-block $place
  ($more $text
    ^text nil?             (^place '(35 124) never-closed)
    (^text 124 35 begins?) (^text skip-two) elif
    (^text 35 124 begins?) (^text skip-block more) elif
                           (^text cdr more) ifelse
  ) rec $more
  ^place skip-two more
) rec $skip-block

; ( text read-form -- text ) skips blanks and comments. `#;` makes a comment of the next form.
($skip-blanks $read-form $text  ^text next-class $class
  (^read-form skip-blanks) $go-on
  ^class 'blank eq     (^text cdr go-on)
  (^class 'comment eq) (^text skip-line go-on) elif
  (^class 'hash eq) (
    ^text 35 124 begins?  (^text skip-block go-on)
    (^text 35 59 begins?) (^text skip-two read-form drop go-on) elif
                          ^text ifelse
  ) elif
  ^text ifelse
) rec $skip-blanks

; ( text char -- flag ) holds if the text begins with this character as a token of its own.
($char $text ^text car ^char eq (^text cdr next-class in-word? not) and) $alone?

; list = "(" form … [form "." form] ")"
; ( place read-form -- text list )
($read-form $place
  ($more $items ^read-form skip-blanks $text
    ^text nil?            (^place '(40) never-closed)
    (^text car 41 eq)     (^text cdr ^items reverse) elif
    (^text 46 alone? not) (^text read-form $item ^items ^item cons more) elif
    ( ^text cdr read-form $tail ^read-form skip-blanks $rest
      ^rest nil? (^place '(40) never-closed) when
      ^items pair? (^rest car 41 eq) and (^rest cdr ^items ^tail pour)
        (^text '(a dot must stand before the last item of a list) misread) ifelse
    ) ifelse
  ) rec $more
  ^place cdr '() more $list $rest
  ^list pair? (^list ^place note-origin) when  ^rest ^list
) $read-list

; ( text meaning -- text form ) reads a token that begins with `#`. Booleans and numerals depend on
; the dialect, so they are left to the callback `meaning ( place symbol -- form )`.
($meaning $text
  ^text 35 40 begins?
    (^text '(35 40) quoted '(this Lisp has no vectors and so no _) fill-in misread) when
  ^text 35 92 begins? (^text read-character) (^text read-atom $name ^text ^name meaning) ifelse
) $read-hash

; form = list | ("'" | "`" | "," | ",@") form | string | character | boolean | atom
; ( meaning -- read-form ) gives a word `( text -- text form )`.
($meaning
  ($read-form ^read-form skip-blanks $text  ^text next-class $class
    ($name read-form $form '() ^form cons ^name cons) $read-marked
    ^class 'word eq       (^text read-atom)
    (^class 'open eq)     (^text ^read-form read-list) elif
    (^class 'string eq)   (^text read-string) elif
    (^class 'hash eq)     (^text ^meaning read-hash) elif
    (^class 'close eq)    (^text '(41) quoted '(unexpected _) fill-in misread) elif
    (^class 'end eq)      (^text '(the program ends where a form should begin) misread) elif
    (^text 44 64 begins?) (^text skip-two 'unquote-splicing read-marked) elif
                          (^text cdr ^class read-marked) ifelse
  ) rec
) $reader

; ( text read-form -- text ) also skips what forthlisp takes as a comment between forms: a
; backslash by itself, and the rest of its line.
($next-form $read-form  ^read-form skip-blanks $text
  ^text pair? (^text 92 alone?) and (^text skip-line ^read-form next-form) ^text ifelse
) rec $next-form

; ( text read-form -- entries ) reads all the top-level forms. Each is wrapped in a one-item list, its
; entry, so that even an atom has an origin.
($read-entries $read-form  ^read-form next-form $text
  ^text nil? '() (
    ^text read-form 1 list $entry $rest  ^entry ^text note-origin
    ^rest ^read-form read-entries ^entry cons
  ) ifelse
) rec $read-entries
