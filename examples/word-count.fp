; Counts the lines, words and characters of standard input, and lists the commonest words.
;
;     forsp examples/word-count.fp < README.md

10 $newline
32 $space

($high $low $c  ^c ^low >= (^c ^high <=) and) $between?

; For the capitals of Western Europe.
($c  ^c 65 90 between? (^c 192 222 between?) or (^c 32 +) ^c ifelse) $lower-case

; Lower-case letters of ASCII, and the letters of most other alphabets.
($c  ^c 97 122 between? (^c 192 8191 between?) or) $letter?

; ( text -- words ) splits a text into runs of letters.
($text
  ($word $words  ^word nil? ^words (^words ^word reverse cons) ifelse) $end-word
  '() '() ^text (lower-case $c $word $words
    ^c letter? (^words ^word ^c cons) (^words ^word end-word '()) ifelse
  ) each
  end-word reverse
) $words-of

; ( a b -- flag ) compares two texts as a dictionary does.
($before? $b $a
  ^b nil?           '() (
  ^a nil?           't (
  ^a car ^b car eq  (^a cdr ^b cdr before?)
                    (^a car ^b car <)
  ifelse) ifelse) ifelse
) rec $before?

; A tally is (count . word).
^car $count
^cdr $word
($tally  ^tally word ^tally count 1 + cons) $one-more

; ( words -- tallies ) in alphabetical order. Sorting brings equal words together.
(^before? sort '() ($next $tallies
  ^tallies pair? (^tallies car word ^next equal?) and
    (^tallies cdr ^tallies car one-more cons)
    (^tallies ^next 1 cons cons)
  ifelse
) fold reverse) $tally

; ( number label -- ) writes a line, with the number set to the right.
($label digits $number
  7 ^number length - (^space write-char) times
  ^number write-text  ^space write-char  ^label write-line
) $report

; ( -- text ) is all of the input.
('() (read-char dup number?) ^cons while drop reverse) $input

input $text
^text words-of $words

^text (^newline eq) filter length  'lines spelling report
^words length                      'words spelling report
^text length                       'characters spelling report

'() write-line
^words tally (count swap count <) sort 5 take ($it ^it count ^it word report) each
