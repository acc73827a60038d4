;;; Pointers: a simulated memory
;
; Anthony Bonkoski's Forsp has five more words, which read and write the interpreter's own memory.
; This folder adds them to the metacircular evaluator. It runs after the evaluator's files and uses
; their words; `6-evaluator/3-core.fp` says how `eval` and `compute` are made to work on a memory.
;
; Forsp has no mutation, so memory is simulated by passing a store. Each value that a program might
; write to is wrapped in a box with a unique id. A write records the new contents in a table, under
; that id. A read looks in the table first, and falls back on the box's original contents.
;
;     box       (box-mark id . contents)   the contents are a number, a pair or a closure
;     memory    (top next-id . registers)  `top` is the program's stack, a list of boxes
;
; Atoms, `()`, builtins and the prelude's words are never written to, and go without a box.

'(box) $box-mark

; ( value -- flag ). This is hot, so a bare `cswap`.
($value '(()) ^value ^value tag 3 eq cswap $_ car ^box-mark eq) $box?
(cdr car) $id-of  (cdr cdr) $first-contents

($top cons ^top cons) $make-memory   ; ( registers next-id top -- memory )
^car $top-of  (cdr car) $next-id  (cdr cdr) $registers
($top cdr ^top cons) $with-top       ; ( memory top -- memory )

; ( name -- get set ) makes the accessors of a register: `( memory -- value )` and
; `( memory value -- memory )`.
(atom-key $key
  (registers ^key '() table-get)
  ($value $memory
    ^memory registers ^key ^value table-put  ^memory next-id ^memory top-of make-memory)
) $register

'written register $with-written $written   ; a table from ids to the contents that boxes have now
'rewired register $with-rewired $rewired   ; the subset of those writes that may reshape an environment
'truth   register $with-truth   $truth     ; what `eq` gives, and `cswap` swaps on
'origin  register $with-origin  $origin    ; the environment that the program began in
'objects register $with-objects $objects   ; a table from ids to the objects that have an address
'ids     register $with-ids     $ids       ; the inverse table, for objects that have no box

; ( memory -- memory id )
($memory  ^memory next-id $id
  ^memory registers ^id successor ^memory top-of make-memory  ^id
) $new-id

; ( memory contents -- memory box )
($contents new-id $id ^contents ^id cons ^box-mark cons) $boxed

; ( writes value -- contents ) gives what a box holds after these writes. A value that is not a box is
; returned as it is.
($value $writes
  ^value box? (
    ^writes nil? (^value first-contents)
      (^writes ^value id-of number-key ^value first-contents table-get) ifelse
  ) (^value) ifelse
) $contents-in

; ( memory value -- contents )
($value written ^value contents-in) $contents

; ( contents -- flag )
($contents ^contents pair? (^contents record? not) and) $plain-pair?

; Writes can make a list circular, and a walk along it would never end. Every cycle contains a box
; that has been written to, so a walk detects cycles with a table of the written boxes that it has
; passed.

('(a list leads back into itself, so it has no end) fail) $circular

; ( passed writes value -- passed contents )
($value ^value contents-in $contents
  ^value box? (^value first-contents ^contents eq not) and (
    $passed  ^value id-of number-key $key
    ^passed ^key '() table-get ^circular when
    ^passed ^key 't table-put
  ) when
  ^contents
) $follow
