;;; The linker
;
; A seed runs one file, and knows nothing of modules. This program links the sources into such a file.
; It runs on a bare seed, so it has no prelude and no arithmetic.
;
; Its input is one word, and then each file under a line `==> path <==`, as `tail -n +1` prints them.
; The word is one of:
;
;     public      the program sees the public words of the modules
;     internal    it sees their internal words too
;     compiler    as `internal`, and the program gets its own source and the C files as its input
;
; The output has this shape:
;
;     ( $token
;       ( '( (name (code) entry …) … ) $#library      every module, as data
;         ( code  ^a ^b ) $#module #module $b $a      every module, in a closure that leaves
;         …                                           only its documented words
;         ^a ^b … ) $force force … $b $a              the same for all the modules together
;       the program )
;
; The sources are copied as written, each under a banner. Every other line ends in `; generated`.

( $token

; ---- Control and lists

; These are small versions of prelude words, which are documented there. Here a flag is only ever `t`
; or `()`.
($f ($x (^x x) f) ($x (^x x) f) $g g) $Y
($g (^g Y)) $rec
($else $then $flag ^else ^then ^flag cswap $_ $chosen chosen) $ifelse
($then $test $chosen $flag ^flag (^flag ^chosen) (test ^then) ifelse) $elif
(() ifelse) $when
('() ifelse) $and
('() eq) $nil?   ^nil? $not
(tag 3 eq) $pair?
($each $fn $list ^list pair? (^list car fn  ^list cdr ^fn each) when) rec $each
($list '() ^list ^cons each) $reverse
($back $front ^back ^front reverse ^cons each) $append
($fn $list '() ^list (fn cons) each reverse) $map
($fn $list '() ^list (fn ^cons each) each reverse) $append-map
($test ($item '() ^item test (^item cons) when) append-map) $filter
($item (^item eq) filter pair?) $member?

; ( list test -- rest front ) splits before the first item that fails the test.
($span $test $list
  ^list pair? (^list car test) and (^list cdr ^test span ^list car cons) (^list '()) ifelse
) rec $span

; ---- Texts

; A text is a list of characters. The seed is reached by requests, as `1-prelude/04-errors.fp`
; explains. A seed stops at a request that it does not know, and shows it, so an unknown request such
; as `fail` serves to report an error.
($name $value '() ^value cons ^name cons ^token cons print) $request   ; ( value name -- )
('spelling request read) $spelling
('intern request read) $intern
(intern 'write request) $write-text
(intern print) $write-line

; ( -- lines ) reads all the input, as a text for each line.
('(read-char) ^token cons print read) $read-char
($line $char ^char nil? '() (^char 10 eq) '() elif (read-char line ^char cons) ifelse) rec $line
($lines read-char $char ^char nil? '() (^char line $first lines ^first cons) ifelse) rec $read-lines

; ( atom -- text ) is the linker's substitute for a string literal. Seven characters cannot appear in
; an atom, so each is written as another. In each pair below, the first stands for the second:
;
;     _ space     [ (     ] )     | ;     ~ ^     @ $     " '
'((95 32) (91 40) (93 41) (124 59) (126 94) (64 36) (34 39)) $stand-ins
(spelling ($char ^char ^stand-ins ($row ^row car ^char eq ($_ ^row cdr car) when) each) map) $text

; ( text prefix -- rest ) gives what follows the prefix, or the atom `no` if the text does not begin
; with it.
($after $prefix $text
  ^prefix nil?                                 (^text)
  (^text pair? (^text car ^prefix car eq) and) (^text cdr ^prefix cdr after) elif
                                               'no ifelse
) rec $after
('no eq not) $found?
(after found?) $begins?

; ( text part -- rest front ) splits the text around the first occurrence of `part`. If there is none,
; `rest` is the atom `no`.
($cut $part $text  ^text ^part after $rest
  ^rest found? (^rest '()) (^text pair?) (^text cdr ^part cut ^text car cons) elif ('no '()) ifelse
) rec $cut
(cut $front $_ ^front) $before   ; ( text part -- front )

; ( text -- texts ) splits at spaces and tabs.
($char ^char 32 eq 't (^char 9 eq) ifelse) $blank?
($words ^blank? span $_ $text
  ^text pair? (^text (blank? not) span $word words ^word cons) and
) rec $words

; ---- Doc comments

'||_ text $doc-mark
(^doc-mark after) $doc-text   ; ( line -- text ) or `no`
(doc-text words pair?) $doc?

; ( line -- entry ) parses the heading `;; name ( inputs -- outputs ) kind`, and gives `()` for any
; other line.
(doc-text '_[_ text cut $name  '-- text cut $inputs  reverse '] text cut reverse $kind $outputs
  ^kind words $more  ^more nil? 'public (^more cdr nil?) (^more car intern) elif 'other ifelse $kind
  ^outputs found? (^more nil? 't ('(internal special) ^kind member?) ifelse) and
    ('() ^outputs reverse words cons ^inputs words cons ^kind cons ^name intern cons)
  and
) $heading

; ( words in-code? -- words ) takes the first sentence, which ends at a word that ends in `.` or `?`
; outside backquotes (96).
($sentence $in-code? $words
  ^words pair? (
    ^in-code? ^words car (96 eq ^not when) each $in-code?
    ^in-code? not ('.? text ^words car reverse car member?) and $last?
    ^last? '() (^words cdr ^in-code? sentence) ifelse  ^words car cons
  ) and
) rec $sentence

; ( lines -- entries ) gives `(name kind inputs outputs summary)` for each doc comment. Its indented
; lines are examples, and are skipped.
($entries (doc? not) span $_ $lines
  ^lines nil? '() (^lines car heading nil?) (^lines cdr entries) elif (
    ^lines cdr ^doc? span  ^doc-text map ('(32 32) begins? not) filter ^words append-map $prose
    entries  ^lines car heading  '() ^prose '() sentence cons append  cons
  ) ifelse
) rec $entries

; ---- Files and modules

; ( lines -- files ) splits the input into files, each `(path . lines)`, and drops the empty lines at
; the end of each.
'==>_ text $arrow
($files $lines
  ^lines pair? (
    ^lines cdr (^arrow begins? not) span  reverse ^nil? span $_ reverse $own
    files  ^own  ^lines car ^arrow after '_<== text before  cons cons
  ) and
) rec $files

; ( file -- folder ) names the module that a file belongs to, or gives `()` if there is none. Each
; file or folder of the prelude is a module, and so is the evaluator's folder.
(car '/ text cut intern $stage $rest
  ^stage '1-prelude eq (^rest '/ text before intern) (^stage '2-evaluator eq ^stage and) ifelse
) $folder-of

; ( files -- modules ) groups files into modules, each `(name files . entries)`. A module is named
; after its file or folder, without the leading number.
($modules $files
  ^files pair? (
    ^files car folder-of $folder  ^files (folder-of ^folder eq) span $own
    ^folder spelling '.fp text before ($char '0123456789- text ^char member?) span $_ $name
    modules  ^own (cdr entries) append-map ^own cons ^name cons  cons
  ) and
) rec $modules
(cdr car) $module-files   (cdr cdr) $module-entries   (cdr car) $entry-kind

; ( module -- flag ) holds if the first word of its code is `$token`.
(module-files ^cdr append-map  '| text $comment  ($line ^line ^comment before words) $code
  (code nil?) span $_ $lines  ^lines pair? (^lines car code car intern '@token text intern eq) and
) $takes-token?

; ---- Writing

; ( texts -- ) writes words on lines that end in `; generated`. With no arithmetic to count columns,
; the room on a line is a list of 96 items, and each character written uses up one.
'-------------------------------- text $third  ^third ^third append ^third append $ruler
(32 cons ($_ $room ^room pair? (^room cdr) and) each) $use-up   ; ( room word -- room )
'|_generated text $mark
($words ^ruler ^words ($word
  ^word use-up $room  ^room nil? (^mark write-line ^ruler ^word use-up) ^room ifelse
  ^word '(32) append write-text
) each $_  ^mark write-line) $generate
(^text map generate) $say   ; ( atoms -- )

; ( files comment -- ) copies each file under a banner that starts with the given comment marker. A
; `#use` line is commented out, so the libraries that a program uses must come before it in the input.
'#use_ text $use
($comment ($file  '() write-line
  ^comment text '_====_ text append ^file car append '_==== text append write-line
  ^file cdr ($line ^line ^use begins? ('(59 124 32) ^line append) (^line) ifelse write-line) each
) each) $copy-under
('| copy-under) $copy

(spelling 94 cons) $caret    ; ( name -- text )
(spelling 36 cons) $dollar

; ( names call -- ) writes the end of a closure that exports the names: `^a ^b`, then the words in
; `call`, which close the list and run it, and then `$b $a`.
($call $names ^names ^caret map ^call ^text map append ^names reverse ^dollar map append generate) $wrap

; ( names -- ) writes `^x $x` for the most used of these names. A simple seed finds a name by linear
; search, so rebinding them keeps them near the front of the environment.
($known '(ifelse cons cdr car cswap eq pop push) ($name ^known ^name member?) filter
  ($name '() ^name dollar cons ^name caret cons) append-map generate
) $hasten

; ( text -- texts ) writes a word that might not read back as an atom as a list of character codes;
; see `entries.fp`.
('((41)) append '(40) cons) $bracket
'_[]|~@" text '(9 11 12) append $delimiters   '(48 49 50 51 52 53 54 55 56 57) $digits
($word  ^word ($char ^delimiters ^char member?) filter nil? (^word pair?) and
  (^digits ^word reverse car member? not) and ('() ^word cons) (^word ^spelling map bracket) ifelse
) $escape

; ( module -- ) writes a module as data: its name, its code and its entries.
($module  ^module car escape '(40) cons '((40)) append generate  ^module module-files copy  '(]) say
  ^module module-entries ($entry
    ^entry cdr cdr (^escape append-map bracket) append-map  ^entry entry-kind spelling cons $fields
    ^entry car spelling escape ^fields append bracket generate
  ) each  '(]) say
) $describe

; ---- Linking

read $job  read-lines (words nil?) span $_ $lines
'(public internal compiler) ^job member? (^lines pair?) and (^lines car ^arrow begins?) and not
  ('(the input is public, internal or compiler, and then files under their paths) 'fail request) when
^lines files $files
^files (folder-of nil? not) filter modules $library
(car intern $path '(0-seeds/requests.fp 0-seeds/entries.fp) ^path member?) $answers?
(car reverse 'c. text begins?) $c?
^files (folder-of nil?) filter (answers? not) filter (c? not) filter $program

; ( known module -- known ) writes a module as code. `known` lists the names exported so far, and if
; two modules export the same name, the older one counts.
;
; `requests.fp` and `entries.fp` go just before the first module that makes requests. A `read-line`
; after them skips the rest of the linked file's last line, so that the program does not get it as
; input.
^library ^takes-token? filter $askers
($module $known
  ^askers pair? (^askers car ^module eq) and (
    '([ ~token ~#library) say  ^files ^answers? filter copy
    '(read-line @rest) say  '(ask-seed set-handler) '(] @#module #module) wrap
  ) when
  ^askers ^module member? '([ ~ask-seed @print [] @read ~token) '([) ifelse say
  ^module module-files copy
  ^module module-entries (entry-kind 'special eq not) filter ^car map
  ($name ^known ^name member? not) filter $new  ^new '(] @#module #module) wrap
  ^new 'unbound-word member? ('(~unbound-word set-handler) say) when
  ^known ^new append $known  ^known hasten  ^known
) $link-module

'(| Made by `forsp link`. Each line that is no banner and not from a source ends in) say
'([ @token [ "[) say  ^library ^describe each  '(] @#library) say
'() ^library ^link-module each $known
^job 'public eq '(public) '(public internal) ifelse $kinds
^library ^module-entries append-map (entry-kind $kind ^kinds ^kind member?) filter ^car map
'(] @force force) wrap  ^known hasten
^program ($file '() ^file cons copy  ^known hasten) each  '(]) say
^job 'compiler eq (
  '([internal trusted] 1073741824 [) say  ^program copy  '(] []) say  ^files ^c? filter '// copy-under
) when
)
