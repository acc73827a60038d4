;;; The compiler's state
;
; Everything that changes while the compiler works is in one list, the state. The state stays on the
; stack, beneath the arguments of each word, and the stack effects in this folder leave it out.
; `the-code` pushes one field, and `set-code` replaces the state by a copy with a new value in that
; field. Such words need the state directly beneath their own arguments, so callers name any other
; values first.

; ( get set -- get set ) turns the accessors of one field into those of the next field.
($set $get
  (cdr get)
  ($value $state ^state cdr ^value set ^state car cons)
) $next

; ( firsts get set first -- firsts get set the-field set-field ) declares a field whose value in
; `first-state` is `first`. The list `firsts` collects those values, the latest at its head.
($first $set $get  ^first cons  ^get ^set next  (dup get) ^set) $field

'() ^car ($value cdr ^value cons)

; The function being compiled:
'() field $set-held      $the-held       ; the held stack, top first; see `give` below
'() field $set-code      $the-code       ; the function's statements, newest first
0   field $set-budget    $the-budget     ; how many more calls may be inlined
't  field $set-top?      $the-top?       ; whether the function is the top level, which runs only once

; The whole program:
0   field $set-count     $the-count      ; the next number for a variable, a body or a quoted list
'() field $set-versions  $the-versions   ; a table from each body to the functions specialized from it
'() field $set-waiting   $the-waiting    ; the functions still to compile
'() field $set-functions $the-functions  ; `(label parameters . statements)` for each compiled function
'() field $set-serials   $the-serials    ; a table of the uses of serial numbers; see `04-shapes.fp`
'() field $set-entries   $the-entries    ; a table of the functions that built closures call
'() field $set-constants $the-constants  ; a table from each constant to its slot
'() field $set-lambdas   $the-lambdas    ; every parsed body, newest first
'() field $set-printed   $the-printed    ; a table from each body that may be printed to its slot
'() field $set-blocks    $the-blocks     ; `(label . statements)` for each finished block
1   field $set-labels    $the-labels     ; the next block's label; block 0 is the top level
2   field $set-slots     $the-slots      ; the next free slot; the runtime's reader has slots 0 and 1
'() field $set-obstacle  $the-obstacle   ; the first word that rules out the fast path; see `give-up`
20  field $set-small     $the-small      ; the most nodes that a small body may have

drop drop reverse $first-state

; A slot is a global variable of the C program, and holds a constant or a top-level binding.
($set $get (get $count ^count successor set ^count)) $counter
^the-count  ^set-count  counter $new-count   ; ( -- number )
^the-labels ^set-labels counter $new-label   ; ( -- number )
^the-slots  ^set-slots  counter $new-slot    ; ( -- number )

(new-count 'v cons) $new-variable   ; ( -- term )

; ( terms… count name -- term )
($name list ^name cons) $call-of

; The compiler's intermediate code is a list of statements, each `(kind target . term)`. The kinds are:
;
;     let       Value target = term;
;     pure      the same, but without side effects, so it is dropped if nothing uses the target
;     do        term;
;     call      term; which calls another block, and returns to the next statement
;     stop      term; which never returns: a tail call, or the end of the program
;     assign    target = term; for a variable that is already declared
;     branch    an `if`: the target is the flag, and the term is `(then . else)`, two lists of statements
;     fork      a branch whose arms end the function or make calls, and so are cut into blocks
($kind $target ^target cons ^kind cons) $statement   ; ( term target kind -- statement )
($statement ^statement cdr cdr ^statement cdr car ^statement car) $open-statement

(statement $statement the-code ^statement cons set-code) $emit   ; ( term target kind -- )
('() 'do emit) $do                                               ; ( term -- )
('() 'stop emit) $stop                                           ; ( term -- )

; ( term kind data? -- value ) emits a statement that puts the term's result in a new variable.
($data? $kind $term  new-variable $variable
  ^term ^variable ^kind emit  ^variable ^data? operand
) $result

; The program's stack has two parts. The top part, the held stack, is a list of abstract values that
; exists only at compile time. The part below it is in memory at run time. `give` pushes on the held
; stack, and `demand` pops from it, or emits a pop from memory if the held stack is empty.

($value the-held ^value cons set-held) $give   ; ( value -- )

; ( -- value )
(the-held $held
  ^held nil? ('(DEMAND) 'let '() result) (^held cdr set-held ^held car) ifelse
) $demand

; ( get set -- word ) makes a word `( key -- term )` that gives the key's slot in a table, and
; allots a slot to a new key.
($set $get
  ($key  get ^key '() table-get $known
    ^known nil? (new-slot $slot  get ^key ^slot table-put set ^slot) ^known ifelse
    1 'SLOT call-of)
) $slots-in
^the-constants ^set-constants slots-in $constant-slot
^the-printed   ^set-printed   slots-in $printed-slot

; ( datum -- value ) makes a constant of any datum, even a list.
($datum new-count $route ^datum ^route routed-constant) $new-constant
