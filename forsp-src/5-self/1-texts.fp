;;; Which part of a file is the program
;
; A file may begin with a header: a `#!` line, comments, and any `#use` and `#with` directives. Then
; comes the code. In the style of the original Forsp, the code is one list, and the rest of the file
; is data for `read`.
;
; A source is `(path . text)`. Errors are reported to a callback, `give-up ( message -- )`, which
; never returns.
;
; These files implement text literals and so cannot use them. They write characters as code points:
;
;     10 newline    32 space    34 "    35 #    33 !    40 (    41 )    45 -    46 .    47 /    58 :    59 ;

#use text
#use reader

; ( source give-up -- complain ) makes the reader's `complain`, which puts `path:line:column:` before
; a message. To find the position, it takes the text before the place, adds one character, and
; measures the lines.
($give-up $source
  ($message $place
    ^source cdr dup length ^place length - take '(46) append lines $lines
    ^source car  ^lines length digits  ^lines last length digits  ^message 32 cons  4 list '(58) join give-up)
) $complainer

; ---- The header

($on $text ^text class-of 'blank eq (^text cdr on) (^text) ifelse) rec $skip-spaces   ; ( text -- text )

; ( text complain -- rest name ) for what follows `#use`. A name with spaces in it stands in quotes.
($complain skip-spaces $text
  ^text '(34) starts-with? (
    ^text cdr ($on $rest
      ^rest at-line-end? (^text '(this name is never closed) message complain) when
      ^rest car 34 eq (^rest cdr '()) (^rest cdr on ^rest car cons) ifelse
    ) Y
  ) (^text take-word) ifelse
) $read-name

; A wish is one parsed directive, `(word name place . source)`, where the word is `#use` or `#with`.
^car $wish-word   (cdr car) $wish-name   (cdr cdr car) $wish-place   (cdr cdr cdr) $wish-source
(wish-word '#use eq) $using?

; ( source complain -- rest wishes ) reads the header, up to the first word that is not `#use` or
; `#with`.
($complain $source  ^source cdr $text
  ^text '(35 33) starts-with? (^text line-end) (^text) ifelse
  ($on $text  ^text skip-blanks $place  ^place take-word $word $rest
    '(#use #with) ^word intern member? (
      ^rest ^complain read-name $name
      ^name nil? (^place '(has no name after it) ^word about complain) when
      on  ^source ^place cons ^name cons ^word intern cons  cons
    ) (^text '()) ifelse
  ) Y
) $read-header

; ( wishes -- flag ) holds if there is a `#use text`, which turns on text literals for the file that
; it stands in.
(($wish ^wish using? (^wish wish-name intern 'text eq) and) any?) $wants-literals?

; ---- Code and data

($form ^form pair? (^form nil?) or) $list?

; ( code atom -- flag ) holds if the atom stands anywhere in the code.
($mentions? $atom $code ^code pair? (^code (^atom mentions?) any?) (^code ^atom eq) ifelse) rec $mentions?

; ( code atom -- flag ) holds if the atom occurs free in the code, outside the scope of any `$` that
; binds it.
($uses? $atom $code
  ^code pair? (^code car 'quote eq (^code cdr 2 take ^atom 'pop 2 list equal?) and not) and
  (^code car ^atom eq (^code car ^atom uses?) or (^code cdr ^atom uses?) or) and
) rec $uses?

; ( text read-item -- code data ) splits a source into code and data. If it starts with a list, and
; that list mentions `read` or is followed only by lists, then the list is the program and the rest is
; data. Any other source is code from start to end.
($read-item skip-blanks $text
  ^text class-of 'open eq (
    '() ^text read-item $rest car $first
    ^first 'read mentions? '() (^rest ^read-item all-forms) ifelse $later
    ^later ^list? all? (^first  ^rest skip-blanks nil? '() (^rest) ifelse) (^later ^first cons '()) ifelse
  ) (^text ^read-item all-forms '()) ifelse
) $read-program

; ---- What a library exports

; ( code -- names ) lists the names that the code binds at its top level. If the code ends in a lone
; `quote`, the list includes `()`, so that the caller can report the error.
($on $code
  ^code nil?                       '()
  (^code car 'quote eq not)        (^code cdr on) elif
  (^code cdr nil?)                 '(()) elif
  (^code 1 nth atom? (^code 2 skip 1 take '(pop) equal?) and) (^code 3 skip on ^code 1 nth cons) elif
                                   (^code 2 skip on) ifelse
) rec $top-level-names

; ( line -- entry ) parses a doc comment's heading, `name ( inputs -- outputs ) kind`, into
; `(name . kind)`, and gives `()` for any other line. The line is cut at its first ` ( `, then at the
; first `--`, and then at the last `)`.
($line  ^line '(32 40 32) split $parts
  ^parts cdr '(32 40 32) join '(45 45) split cdr '(45 45) join '(41) split $ends
  ^ends last trim $kind
  ^ends cdr pair? (^kind nil? ('(internal special) ^kind intern member?) or) and
    (^kind nil? 'public (^kind intern) ifelse ^parts car intern cons) '() ifelse
) $heading

; ( text -- flag ) holds at a line of a doc comment: `;; ` and more than blanks.
($text ^text '(59 59 32) starts-with? (^text 3 skip skip-spaces at-line-end? not) and) $doc?

; ( text -- entries ) collects the headings of all doc comments. In each run of `;;` lines only the
; first heading counts, and the lines after it are its description.
('() swap ($on $text $within-one?  ^text line-end $end
  ^text doc? (^within-one? not) and
    (^text 3 skip ($on $rest ^rest ^end eq '() (^rest cdr on ^rest car cons) ifelse) Y heading) '()
  ifelse $entry
  ^end nil? '() (
    ^entry pair? (^within-one? (^text doc?) and) or  ^end '(13 10) starts-with? (^end cdr) (^end) ifelse cdr on
  ) ifelse  ^entry pair? (^entry cons) when
) Y) $entries
