;;; The table language: the function table
;
; A program sees the table as a list of modules `[155 name entry …]` and functions `[name body]`.
; Here it is kept in a shape that is quick to search, and turned into such a list only for `sym`:
;
;     dictionary   (trie added . modules)    `added`: the functions defined since `table`, last first
;     module       (module name entry …)
;     function     (function name . body)
;     trie         (functions . branches)    the functions whose name ends here, the visible one first;
;                                            and a table of subtries, keyed by the next character
;
; `undef` removes a function only from the trie. `sym` then leaves out any function that the trie does
; not have.

($trie cons ^trie cons) $make-dictionary   ; ( modules added trie -- dictionary )
^car $trie-of  (cdr car) $added-functions  (cdr cdr) $modules-of

(cons 'module cons) $make-module       ; ( entries name -- module )
(cons 'function cons) $make-function   ; ( body name -- function )
(car 'module eq) $module?
(cdr car) $name-of  (cdr cdr) $entries-of  (cdr cdr) $body-of

'(()) $empty-trie

($char cdr ^char number-key ^empty-trie table-get) $branch   ; ( trie char -- trie )

; ( trie name -- functions )
(swap ^branch fold car) $functions-named

; ( trie name change -- trie ) replaces the functions of a name by
; `change ( functions -- functions )`.
($update $change $name $trie
  ^name nil? (^trie cdr ^trie car change cons) (
    ^trie cdr  ^name car number-key  ^trie ^name car branch ^name cdr ^change update  table-put
    ^trie car cons
  ) ifelse
) rec $update

; ( trie entries -- trie ) adds the entries from last to first, so that the first function with a
; given name shadows the others.
($index $entries $trie
  ^entries reverse ^trie ($entry
    ^entry module? (^entry entries-of index) (^entry name-of (^entry cons) update) ifelse
  ) fold
) rec $index

; ( modules -- dictionary )
($modules ^modules '() ^empty-trie ^modules index make-dictionary) $fresh-dictionary

; ( world name -- body ) is `()` if there is no such function.
($name dictionary trie-of ^name functions-named $found
  ^found nil? '() (^found car body-of) ifelse
) $body-named

; ( world name plain -- world )
($plain $name $world  ^world ^name body-named $old
  ^old pair? (^world ^old ^plain set-body) (
    ^world ^plain make-body ^name make-function $function  ^world dictionary $known
    ^known modules-of  ^known added-functions ^function cons
    ^known trie-of ^name (^function cons) update  make-dictionary with-dictionary
  ) ifelse
) $define

; ( world name -- world ) for a name that is defined.
($name $world  ^world dictionary $known
  ^world  ^known modules-of ^known added-functions ^known trie-of ^name ^cdr update
  make-dictionary with-dictionary
) $undefine

; ( found trie text -- found ) finds the longest name that is a prefix of the text. `found` is the
; best match so far, as `(body . rest)`.
($longest $text $trie
  ^trie car $functions
  ^functions nil? (drop ^text ^functions car body-of cons) unless
  ^trie cdr nil? (^text nil?) or (^trie ^text car branch ^text cdr longest) unless
) rec $longest

; ( world -- flag ) holds if the next character has an implicit function. No table could list all of
; Unicode, so a table whose first module is named `chars` counts as having a function for every
; character beyond ASCII.
($world  ^world dictionary modules-of $modules
  ^world unread pair? (^world unread car ascii? not) and (^modules pair?) and
  (^modules car name-of 'chars spelling equal?) and
) $implied-character?

; ( world -- world body ) consumes a character, and makes the function that pushes its number.
($world  ^world ^world unread cdr with-unread  ^world unread 1 take make-list make-body)
$pull-character

; ( world -- world body ) consumes the longest function name at the front of the source, and gives its
; body, or `()` if no name matches.
($world  '() ^world dictionary trie-of ^world unread longest $found
  ^found pair?                (^world ^found cdr with-unread ^found car)
  (^world implied-character?) (^world pull-character) elif
                              (^world '()) ifelse
) $pull-body

; ( dictionary -- modules ) with the added functions in the first.
($known  ^known added-functions reverse $added  ^known modules-of $modules
  ^added nil?     ^modules
  (^modules nil?) (^added 'main spelling make-module 1 list) elif
  (^modules cdr  ^modules car entries-of ^added append ^modules car name-of make-module  cons) ifelse
) $all-modules

; ( world entries -- world items ) makes a list of each entry that is still defined.
($list-entries $entries $world
  ^world dictionary trie-of $trie
  ($entry ^entry module? (^trie ^entry name-of functions-named ^entry member?) or) $defined?
  ^world '()  ^entries ^defined? filter reverse ($entry $later
    ^entry name-of make-list $name
    ^entry module?
      (^entry entries-of list-entries ^name cons 155 cons)
      (^name ^entry body-of 2 list)
    ifelse make-list $item
    ^later ^item cons
  ) each
) rec $list-entries

; ( world -- world table ) gives a deep copy of the table as a list. Its functions call each other's
; copies.
($world ^world ^world dictionary all-modules list-entries make-list deep-copy) $table-as-list

; ( value -- flag ) holds for a Unicode code point that is not a surrogate.
($value
  ^value number? (
    ^value ascii? (^value 0 > (^value 1114112 <) and (^value 11 >> 27 eq not) and) or
  ) and
) $character?

; ( world value -- text ) for a value that must be a string that is not empty.
($value $world
  ^value list? (^world ^value contents items-of) '() ifelse $text
  ^text pair? (^text ^character? all?) and ^text
    (^world '(a name must be a string that is not empty) stop) ifelse
) $name-text

; ( world open value -- world entry ) converts a list to a module or a function. `open` holds the
; lists that enclose `value`, to detect a cycle.
($read-entry $value $open $world
  (^world '(a table holds modules [155 name entry ...] of functions [name body]) stop) $malformed
  ^value list? (^world ^value contents) '() ifelse $plain  ^plain items-of $items
  ^items 1 skip nil? (^open ^plain member?) or ^malformed when
  ^items 1 nth $second  ^items 2 skip $others
  ^items car number? (
    ^world '()  ^others reverse ($item $later
      ^open ^plain cons ^item read-entry $entry  ^later ^entry cons
    ) each
    ^second list? (^world ^second contents items-of) ^malformed ifelse  make-module
  ) (
    ^open pair? (^second list?) and (^others nil?) and ^malformed unless
    ^world  ^second body? ^second (^second make-body) ifelse
    ^world ^items car name-text make-function
  ) ifelse
) rec $read-entry

; ( world plain -- world ) installs a list as the function table.
($plain
  '() ^plain items-of reverse ($item $later '() ^item read-entry $module ^later ^module cons) each
  fresh-dictionary with-dictionary
) $install-table
