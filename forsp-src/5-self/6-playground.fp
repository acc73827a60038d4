;;; The playground's front end
;
; The book runs this after the front end's three files, on `minimal.js`, and then runs the code that
; it leaves. It is no part of `forsp-self`. The page gives each text as a list of numbers, for `read`:
; first the program, and then each file whose path we print.

#use reader

read $example?  read $extension-words  read $text

(intern fail) $give-up
(intern print  read dup pair?) $ask-for

^text 'program spelling cons $source
^source ^example? ^example? ^give-up read-source $data $code $wishes
^wishes ^using? all? $plain?

; The page finds the program's own code by two words that do nothing. A variation would see them.
^wishes  ^plain? ('('#own cswap) ^code append) (^code) ifelse  '('()) ^ask-for ^give-up assemble drop $borrows?

; ( -- items ) is for after an error. Each is `(start end . forms)`, for an item that is no bracket.
(^source () read-header drop  ^example? (^wishes wants-literals?) or () item-reader $read-item
  ($on $end  ^end skip-blanks $start  ^end ^data eq (^start nil?) or '()
    ('(open close) ^start class-of member?) (^start cdr on) elif
    ('() ^start read-item $end  reverse ^end cons ^start cons  ^end on swap cons) ifelse) Y) $items

; It leaves the code, its data, `items`, and what the page must know to choose a linked file for it.
^data  ^items  ^borrows?  ^plain? not  ^code 'env uses?  ^extension-words (^code swap mentions?) filter
