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

; ( get set -- get set the-field set-field )
($set $get  ^get ^set next  (dup get) ^set) $field

^car ($value cdr ^value cons)

; Of the function in hand:
field $set-held      $the-held        ; the top of the program's stack, which is not yet in memory
field $set-code      $the-code        ; its statements, the last first
field $set-budget    $the-budget      ; how many more calls may be inlined
field $set-top?      $the-top?        ; whether it is the top level, which runs only once

; Of the whole program:
field $set-count     $the-count       ; how many variables, bodies and lists have a number
field $set-versions  $the-versions    ; a table: for each body, the functions made of it
field $set-waiting   $the-waiting     ; the functions still to compile
field $set-functions $the-functions   ; (label parameters . statements) for each that is compiled
field $set-serials   $the-serials     ; a table: what is known of each serial number's use
field $set-entries   $the-entries     ; a table: for each function that closures enter, how they print
field $set-constants $the-constants   ; a table: the slot of each constant
field $set-lambdas   $the-lambdas     ; every body, the last parsed first
field $set-printed   $the-printed     ; a table: the slot of each body that a closure may print as
field $set-blocks    $the-blocks      ; (number . statements) for each finished block
field $set-labels    $the-labels      ; how many blocks have a number
field $set-slots     $the-slots       ; how many slots are in use
field $set-obstacle  $the-obstacle    ; the first word that rules out the fast path, or `never` or `()`
field $set-small     $the-small       ; the most nodes in a body that counts as small
drop drop

; Block 0 is kept for the top level, and slots 0 and 1 for the runtime's reader.
'(() () 0 t  0 () () () () () () () () () 1 2 () 20) $first-state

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
