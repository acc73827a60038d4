;;; Om: the system lexicon, and running a program
;
; The builtins are collected on the stack as a list of `(name . builtin)`, in the order in which
; `system` shows them.

($builtin $name ^builtin ^name cons cons) $builtin   ; ( list name builtin -- list )

; ( list name receive -- list ), where `receive` is `( operand env -- terms operations )`.
($receive $name ^name ($env '() ^name (^env receive) waits) builtin) $scoped

; ( list name receive -- list )
($receive (drop receive) scoped) $plain

; ( list name form -- list )
($form $name ^name ^name ^form receive-push plain) $pushes

; ( list name form end picker -- list )
($picker $end $form (^form ^end ^picker pull gives-two) plain) $pulls

; ( list name terms parts -- list ) adds a builtin that starts several others at once, in the order of
; `parts`, and puts `terms` on the input.
($parts $terms
  ($env
    ^terms  ^parts '() ($part $older
      ^env  ^env all-builtins ^part atom-key '() table-get force $operations $_
      ^operations ^older append
    ) fold
  ) builtin
) $compound

; ( atoms blank -- text ) joins atoms with a blank character, to write names and programs that an atom
; cannot hold.
($blank $words ^words car spelling  ^words cdr (spelling ^blank cons append) each) $spaced

'(dequote inject{quote} pair{fill}) 10 spaced parse literal 1 list $rearranging

'()
'->[expression]     'expression                                 pushes
'->[lexicon]        'lexicon                                    pushes
'->[literal]        'literal                                    pushes
'->[operator]       'operator                                   pushes
'<-[...]            'literal    'front ^pick-one                pulls
'<-[characters]     'operator   'front ^pick-first-character    pulls
'(<-[code points]) 32 spaced intern  'operator 'front ^pick-one pulls
'<-[forms]          'expression 'front ^pick-first-form         pulls
'<-[operand...]     'literal    'front 'operand pick-if         pulls
'<-[operator...]    'literal    'front 'operator pick-if        pulls
'<-[pairs]          ('front pull-pair gives-two)                plain
'<-[separator...]   'literal    'front 'separator pick-if       pulls
'<-[terms]          'expression 'front ^pick-one                pulls
'=                  ^receive-equal                              plain
'[...]->            'literal    'back  ^pick-one                pulls
'[...operand]->     'literal    'back  'operand pick-if         pulls
'[...operator]->    'literal    'back  'operator pick-if        pulls
'[...separator]->   'literal    'back  'separator pick-if       pulls
'[characters]->     'operator   'back  ^pick-last-character     pulls
'([code points]->) 32 spaced intern  'operator 'back  ^pick-one pulls
'[expression]<-     '() '(->[expression] swap)                  compound
'[forms]->          'expression 'back  ^pick-last-form          pulls
'[lexicon]<-        '() '(->[lexicon] swap)                     compound
'[literal]<-        '() '(->[literal] swap)                     compound
'[operator]<-       '() '(->[operator] swap)                    compound
'[pairs]->          ('back pull-pair gives-two)                 plain
'[terms]->          'expression 'back  ^pick-one                pulls
'choose             ^receive-choose                             plain
'copy               (dup gives-two)                             plain
'decode             (characters-of parse literal gives)         plain
'define             ^receive-define                             scoped
'dequote            ^receive-dequote                            plain
'do                 '() '(dequote operator)                     compound
'drop               (drop '() done)                             plain
'encode             (elements-of printed operator gives)        plain
'environment        (environment gives)                         builtin
'evaluate           ($env terms-of ^env evaluate expression gives) scoped
'expression         'expression receive-as                      plain
'fill               ($e '() ^e terms-of fill)                   plain
'find               ^receive-find                               plain
'inject             ^receive-inject                             scoped
'lexicon            'lexicon receive-as                         plain
'normalize          ^receive-normalize                          plain
'operand            ^receive-operand                            plain
'operator           'operator receive-as                        plain
'pair               ^receive-pair                               plain
'quote              ^receive-quote                              plain
'rearrange          ^rearranging '(define swap skip)            compound
'separator          ^receive-separator                          plain
'skip               ^receive-skip                               plain
'substitute         ^receive-substitute                         scoped
'swap               ^receive-swap                               plain
'system             (system-lexicon gives)                      builtin
reverse $builtins

^builtins '() ($entry ^entry car atom-key ^entry cdr table-put) fold $table
^builtins (car spelling make-operator) map expression $names

parse terms-among  '() '() ^table  ^names ^table cons  make-env  evaluate
expression-elements printed write-text
