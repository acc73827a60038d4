;;; Which part of a text is the program
;
; A text may begin with a header: a `#!` line, comments, and any `#use` and `#with`. Then comes code,
; and in the original's style of program, data for `read`.
;
; A source is `(path . text)`. Errors go to a word `give-up ( message -- )`, which never returns.
;
; Text literals are one of the things that we are building, so these files spell characters as numbers:
;
;     10 newline    32 space    34 "    35 #    33 !    40 (    41 )    45 -    46 .    47 /    58 :    59 ;

#use text
#use reader

; ( source give-up -- complain ) makes the reader's `complain`, which puts the line and the column
; before a message. They are those of a character added to all that comes before the place.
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

; A wish is `(word name place . source)`, where the word is `#use` or `#with`.
^car $wish-word   (cdr car) $wish-name   (cdr cdr car) $wish-place   (cdr cdr cdr) $wish-source
(wish-word '#use eq) $using?

; ( source complain -- rest wishes ) reads the header. It stops before the first word that is no wish.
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

; ( wishes -- flag ). `#use text` also turns on literals, for its own text alone.
(($wish ^wish using? (^wish wish-name intern 'text eq) and) any?) $wants-literals?

; ---- Code and data

($form ^form pair? (^form nil?) or) $list?

; ( code atom -- flag ) holds if the atom stands anywhere in the code.
($mentions? $atom $code ^code pair? (^code (^atom mentions?) any?) (^code ^atom eq) ifelse) rec $mentions?

; ( code atom -- flag ) holds if it stands somewhere that no `$` of it is in scope.
($uses? $atom $code
  ^code pair? (^code car 'quote eq (^code cdr 2 take ^atom 'pop 2 list equal?) and not) and
  (^code car ^atom eq (^code car ^atom uses?) or (^code cdr ^atom uses?) or) and
) rec $uses?

; ( text read-item -- code data ). A first list is the program, and the rest of the text its data, if
; that list mentions `read` or only lists follow it. Any other text is code from start to end.
($read-item skip-blanks $text
  ^text class-of 'open eq (
    '() ^text read-item $rest car $first
    ^first 'read mentions? '() (^rest ^read-item all-forms) ifelse $later
    ^later ^list? all? (^first  ^rest skip-blanks nil? '() (^rest) ifelse) (^later ^first cons '()) ifelse
  ) (^text ^read-item all-forms '()) ifelse
) $read-program

; ---- What a library exports

; ( code -- names ) are those that its top level binds. A lone `quote` at its end gives a last `()`.
($on $code
  ^code nil?                       '()
  (^code car 'quote eq not)        (^code cdr on) elif
  (^code cdr nil?)                 '(()) elif
  (^code 1 nth atom? (^code 2 skip 1 take '(pop) equal?) and) (^code 3 skip on ^code 1 nth cons) elif
                                   (^code 2 skip on) ifelse
) rec $top-level-names

; ( line -- entry ) is `(name . kind)` for `name ( inputs -- outputs ) kind`, and `()` for any other.
; The line is cut at its first ` ( `, then at the first `--`, and then at the last `)`.
($line  ^line '(32 40 32) split $parts
  ^parts cdr '(32 40 32) join '(45 45) split cdr '(45 45) join '(41) split $ends
  ^ends last trim $kind
  ^ends cdr pair? (^kind nil? ('(internal special) ^kind intern member?) or) and
    (^kind nil? 'public (^kind intern) ifelse ^parts car intern cons) '() ifelse
) $heading

; ( text -- flag ) holds at a line of a doc comment: `;; ` and more than blanks.
($text ^text '(59 59 32) starts-with? (^text 3 skip skip-spaces at-line-end? not) and) $doc?

; ( text -- entries ) goes line by line. In each run of such lines, the first heading counts, and the
; rest are within its comment.
('() swap ($on $text $within-one?  ^text line-end $end
  ^text doc? (^within-one? not) and
    (^text 3 skip ($on $rest ^rest ^end eq '() (^rest cdr on ^rest car cons) ifelse) Y heading) '()
  ifelse $entry
  ^end nil? '() (
    ^entry pair? (^within-one? (^text doc?) and) or  ^end '(13 10) starts-with? (^end cdr) (^end) ifelse cdr on
  ) ifelse  ^entry pair? (^entry cons) when
) Y) $entries
