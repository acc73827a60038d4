;;; Text, files and the host
;
; The primitives `read` and `print` handle only whole forms. All other input and output is requested
; from the host, with the token that `04-errors.fp` explains: `print` sends a request, and `read`
; brings the answer.
;
; Two of these words could be written in Forsp, and are requests only for speed: `digits` would take a
; division for each digit, and `read-line` a request for each character.
;
; A character is its Unicode code point, and a text is a list of characters.

$token

; ( arguments request -- ) sends a request. `tell` sends one with a single argument, and `ask` then
; reads the answer.
(cons ^token cons print) $send
($request $value '() ^value cons ^request send) $tell
(tell read) $ask

;; write ( value -- )
;; Writes a value as `print` does, without the newline.
;;   'a write '(1 2) write  prints  a(1 2)
('write tell) $write

;; write-text ( text -- )
;; Writes characters.
;;   '(72 105) write-text  prints  Hi
('write-text tell) $write-text

;; write-char ( char -- )
;; Writes one character.
;;   955 write-char  prints  λ
($char '() ^char cons write-text) $write-char

;; write-line ( text -- )
;; Writes characters and a newline.
;;   '(72 105) write-line '(33) write-line  prints  Hi !
(write-text 10 write-char) $write-line

;; read-char ( -- char )
;; The next character of the input that `read` reads, or `()` at its end.
;;   read-char read-char  given  A  =>  65 ()
('() 'read-char send read) $read-char

;; read-line ( -- text flag )
;; The characters up to the next line ending, without it. At the end of input `flag` is `()`.
;;   read-line read-line  given  Hi  =>  (72 105) t () ()
('() 'read-line send read $line
  ^line 't eq ('() '()) (^line 't) ifelse
) $read-line

;; spelling ( atom -- text )
;; The characters of an atom.
;;   'Hi spelling  =>  (72 105)
('spelling ask) $spelling

;; intern ( text -- atom )
;; The atom with this spelling, whatever the characters.
;;   '(72 105) intern  =>  Hi
('intern ask) $intern

;; digits ( number -- text )
;; The characters of a number in decimal.
;;   -42 digits  =>  (45 52 50)
('digits ask) $digits

;; exit ( status -- )
;; Ends the program with an exit status from 0 to 255.
;;   1 print 0 exit 2 print  prints  1
('exit tell) $exit

;; nfd ( text -- text ) internal
;; The text in Unicode's canonical decomposition.
;;   '(233) nfd  =>  (101 769)
('nfd ask) $nfd

;; nfkd ( text -- text ) internal
;; The text in Unicode's compatibility decomposition.
;;   '(64257) nfkd  =>  (102 105)
('nfkd ask) $nfkd

;; graphemes ( text -- texts ) internal
;; Splits a text into what a reader would call its characters.
;;   '(101 769 120) graphemes  =>  ((101 769) (120))
('graphemes ask) $graphemes

;; read-file ( path -- text )
;; The characters of the file at the text `path`. Needs `--allow-files`.
;;   'notes.txt spelling read-file  fails  --allow-files
('read-file ask) $read-file

;; write-file ( text path -- )
;; Makes `text` the whole of the file at `path`. Needs `--allow-files`.
;;   '(72 105) 'notes.txt spelling write-file  fails  --allow-files
($path $text '() ^path cons ^text cons 'write-file send) $write-file

;; append-file ( text path -- )
;; Adds `text` to the end of the file at `path`. Needs `--allow-files`.
;;   '(72 105) 'notes.txt spelling append-file  fails  --allow-files
($path $text '() ^path cons ^text cons 'append-file send) $append-file

;; request ( request -- ) internal
;; Sends a request as it is, for one that only some hosts answer.
;;   '(write a) request  prints  a
(^token cons print) $request

;; library ( -- modules ) internal
;; These very sources as data, for `help` and the evaluator; `09-reflection.fp` has the accessors.
;;   library car car  =>  primitives
('() 'library send read) $library

;; new-mark ( -- mark ) internal
;; A new mark for stand-ins. A stand-in is a list `(mark shown . rest)`, which an evaluator uses to
;; represent a closure or a primitive. The host prints it as the closure whose body is `shown`, or as
;; `shown` itself if that is not a list.
;;   '() '(1 2) cons new-mark cons  =>  CLOSURE<(1 2)>
('() 'new-mark send read) $new-mark
