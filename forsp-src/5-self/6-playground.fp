;;; The playground's front end
;
; The book runs this file on `minimal.js`, after the front end's three files, and then runs the code
; that it leaves. It is not part of `forsp-self`. The page supplies each source as a list of code
; points, for `read`: first the program, and then each file that `ask-for` requests by printing its
; path.

#use reader

read $example?  read $extension-words  read $text

(intern fail) $give-up
(intern print  read dup pair?) $ask-for

^text 'program spelling cons $source
^source ^example? ^example? ^give-up read-source $data $code $wishes
^wishes ^using? all? $plain?

; `'#own cswap` does nothing, but shows the page where the program's own code begins. It is left out
; under a variation, which would see it.
^wishes  ^plain? ('('#own cswap) ^code append) (^code) ifelse  '('()) ^ask-for ^give-up assemble drop $borrows?

; ( -- items ) is called after an error, to find positions in the source. It gives
; `(start end . forms)` for each item other than a bracket.
(^source () read-header drop  ^example? (^wishes wants-literals?) or () item-reader $read-item
  ($on $end  ^end skip-blanks $start  ^end ^data eq (^start nil?) or '()
    ('(open close) ^start class-of member?) (^start cdr on) elif
    ('() ^start read-item $end  reverse ^end cons ^start cons  ^end on swap cons) ifelse) Y) $items

; The results: the code, its data, `items`, and four facts from which the page chooses a linked file
; to run the code in.
^data  ^items  ^borrows?  ^plain? not  ^code 'env uses?  ^extension-words (^code swap mentions?) filter
