;;; The compiler's state
;
; All that changes as the compiler works is one list. It stays on the stack, beneath whatever is
; going on, so the stack effects in this folder leave it out. `the-code` pushes a field of it, and
; `set-code` replaces the state by one with a new value there.

; ( get set -- get set ) turns the accessors of one field into those of the next.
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

($set $get (get $count ^count successor set ^count)) $counter
^the-count  ^set-count  counter $new-count   ; ( -- number )
^the-labels ^set-labels counter $new-label   ; ( -- number )
^the-slots  ^set-slots  counter $new-slot    ; ( -- number )

(new-count 'v cons) $new-variable   ; ( -- term )

; ( terms… count name -- term )
($name list ^name cons) $call-of

; A statement is `(kind target . term)`. Its kind is one of:
;
;     let       Value target = term;
;     pure      the same, and it may be left out if nothing uses the target
;     do        term;
;     call      term; which leaves this block, and what follows is to be returned to
;     stop      term; which leaves this block for good
;     assign    target = term; to a variable that is there already
;     branch    the target is a flag, and the term is `(then . else)`, two lists of statements
;     fork      the same, but its arms end the function, or make calls and then go on
($kind $target ^target cons ^kind cons) $statement   ; ( term target kind -- statement )
($statement ^statement cdr cdr ^statement cdr car ^statement car) $open-statement

(statement $statement the-code ^statement cons set-code) $emit   ; ( term target kind -- )
('() 'do emit) $do                                               ; ( term -- )
('() 'stop emit) $stop                                           ; ( term -- )

; ( term kind data? -- value ) names the result of a term.
($data? $kind $term  new-variable $variable
  ^term ^variable ^kind emit  ^variable ^data? operand
) $result

; The program's stack is what the compiler holds, on top of what is in memory at run time.

($value the-held ^value cons set-held) $give   ; ( value -- )

; ( -- value )
(the-held $held
  ^held nil? ('(DEMAND) 'let '() result) (^held cdr set-held ^held car) ifelse
) $demand

; ( get set -- word ) makes a word `( key -- term )` that finds a slot in a table, or adds one.
($set $get
  ($key  get ^key '() table-get $known
    ^known nil? (new-slot $slot  get ^key ^slot table-put set ^slot) ^known ifelse
    1 'SLOT call-of)
) $slots-in
^the-constants ^set-constants slots-in $constant-slot
^the-printed   ^set-printed   slots-in $printed-slot

; ( datum -- value ) is a constant that may be a list.
($datum new-count $route ^datum ^route routed-constant) $new-constant
