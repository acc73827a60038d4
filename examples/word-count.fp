; Counts the lines, words and characters of a file or standard input, and lists the commonest words.
;
;     forsp --allow-files examples/word-count.fp README.md

#use text
#use dictionary
#use input

; Small letters of ASCII, and the letters of most other alphabets.
($c  ^c 96 > (^c 123 <) and (^c 191 > (^c 8192 <) and) or) $letter?

; ( number label -- ) writes a line, with the number aligned to the right.
($label digits $n  "       " ^n length skip ^n ^label "{}{} {}" format write-line) $report

args nil? (read-all) (args car read-file) ifelse $text
^text lower-case ($c  ^c letter? ^c 32 ifelse) map words $found
^text lines length  "lines" report
^found length       "words" report
^text length        "characters" report
"" write-line

^found '() (0 (1 +) dict-update) fold dict-entries   ; Each entry is (word . count).
($b $a  ^a cdr ^b cdr eq (^a car ^b car text<) (^a cdr ^b cdr >) ifelse) sort
5 take ($entry  ^entry cdr ^entry car report) each
