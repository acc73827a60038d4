;;; Writing C
;
; Blocks are written with the macros of `runtime/11-machine.c`. No atom of the program is spelled out in
; the C. Constants are written as tables of numbers, so no character needs escaping.

($text (^text write-text)) $writer
'(32) writer $space            '(10) writer $newline
'(40) writer $open             '(41) writer $shut
'(44 32) writer $comma         '(59 10) writer $semicolon
'(32 61 32) writer $equals     '(32 123 10) writer $brace
'(32 32 32 32) $one-indent

; ( term -- )
($write-term $term
  ^term pair? not    (^term write)
  (^term variable?)  (^term car write  ^term cdr write) elif
  ( ^term cdr $arguments
    ^term car write  open
    ^arguments pair? (^arguments car write-term  ^arguments cdr (comma write-term) each) when
    shut
  ) ifelse
) rec $write-term

(write-term semicolon) $write-line-of   ; ( term -- )

; ( flag then else indent write-all -- )
($write-all $indent $else $then $flag  ^indent ^one-indent append $deeper
  'if write space open ^flag write-term space '== write space 'TRUE write shut brace
  ^then ^deeper write-all  ^indent write-text '} write
  ^else pair? (space 'else write brace  ^else ^deeper write-all  ^indent write-text '} write) when
  newline
) $write-branch

; ( statements indent -- )
($write-all $indent
  (open-statement $kind $target $term  ^indent write-text
    ^kind 'branch eq  (^target ^term car ^term cdr ^indent ^write-all write-branch)
    (^kind 'do eq)    (^term write-line-of) elif
                      (^kind 'assign eq ('Value write space) unless
                       ^target write-term  equals  ^term write-line-of) ifelse
  ) each
) rec $write-all

; ( fuel statements -- fuel ) adds a unit of fuel for each item of each term. The runtime assumes that
; a term takes at most `WORDS_PER_UNIT` words of stack or heap for each unit.
($add-cost
  (open-statement $kind $_ $term
    ^kind 'branch eq                         (^term car add-cost ^term cdr add-cost)
    (^term pair? (^term variable? not) and)  (^term (drop successor) each) elif
                                             () ifelse
  ) each
) rec $add-cost

; ( block -- )
($block  ^block car $label  ^block cdr $statements
  newline ^label 1 'BLOCK call-of write-term brace
  ^one-indent write-text  ^label 1 ^statements add-cost 2 'COST call-of write-line-of
  ^statements ^one-indent write-all  '} write newline
) $write-block

; Constants, in the encoding that `runtime/07-reader.c` describes.
(comma write) $write-part
($text $kind ^kind write-part ^text ^write-part each 'END write-part) $write-spelled

($write-datum $datum
  ^datum atom?          ('ATOM ^datum spelling write-spelled)
  (^datum number? not)  (newline 'OPEN write-part ^datum ^write-datum each 'END write-part) elif
  (^datum 31 >> 0 eq)   (^datum write-part) elif
                        ('DIGITS ^datum digits write-spelled) ifelse
) rec $write-datum

; ( slots lambda -- ) writes a body. An inner body that has its own slot is written as a reference.
($write-body $lambda $slots  newline 'OPEN write-part
  ^lambda lambda-source  ^lambda lambda-nodes ^thunk? filter ^cdr map  ($form $inner
    ^inner pair? (^inner car lambda-source ^form eq) and (
      ^slots ^inner car lambda-key '() table-get $slot
      ^slot nil? (^slots ^inner car write-body) ('SHARED write-part ^slot write-part) ifelse
      ^inner cdr
    ) (^form write-datum ^inner) ifelse
  ) fold drop  'END write-part
) rec $write-body

; ( name fn -- ) writes a table whose parts `fn` writes.
($fn $name 'TABLE write open ^name write fn 'END write-part shut semicolon) $write-table

; ( -- ) writes each constant as its slot and its parts. A body comes after those within it.
( the-constants table-entries ($entry newline ^entry cdr write-part ^entry car write-datum) each
  the-printed $slots
  the-lambdas reverse ($lambda  ^slots ^lambda lambda-key '() table-get $slot
    ^slot nil? (newline ^slot write-part ^slots ^lambda write-body) unless
  ) each
) $write-constants

; ( data memory files? interpreter? -- ) writes the program that the state holds. `data` is the input
; that is built into the program. A compiled interpreter gets empty room for its input instead.
($interpreter? $files? $memory $data
  the-entries table-entries (cdr cut-entry) map $closures
  the-functions ^cut-function each
  the-slots 1 'SLOTS call-of write-line-of
  the-blocks (car 1 'DECLARE call-of write-line-of) each
  ^closures ^write-line-of each
  the-blocks ^write-block each
  newline
  'constants ^write-constants write-table
  ^interpreter? ('(ROOM data) write-line-of) ('data (^data ^write-part each) write-table) ifelse
  0 ^memory ^files? 'true 'false ifelse 3 'MAIN call-of write-term newline
) $write-program
