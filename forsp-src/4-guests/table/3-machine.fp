;;; The table language: running
;
; The stack is a Forsp list, top first. `run` is hot, so it chooses with a bare `cswap`.

; ( world stack plain -- world stack ) runs a list. An item that is a body is called, a primitive is
; performed, and anything else is pushed. The last item is a tail call.
($run $plain
  ( ^plain first-of $item
    ( (^item cons) ($stack $world ^world ^stack ^world ^item contents ^run run)
      ^item body? cswap $_ $go go )
    ^item  ^item tag 4 eq cswap $_ $step
    (step ^plain rest-of ^run run) ^step  ^plain rest-of '() eq cswap $_ $go go )
  ()  ^plain '() eq cswap $_ $go go
) $run
(^run run) $run

; ( value -- words ) describes a value for an error message.
($value
  ^value number? (^value '(the integer _) fill-in)
  (^value list?) '(a list) elif
                 '(a primitive) ifelse
) $described

; ( world wanted value -- )
($value $wanted ^wanted 'expected cons '(but found) append ^value described append stop) $mismatch

; Each of these is `( world stack -- world stack value )`.
($stack ^stack nil? ('(the stack is empty) stop) (^stack cdr ^stack car) ifelse) $take-any
(take-any $value ^value number? ^value (drop '(an integer) ^value mismatch) ifelse) $take-integer
(take-any $value ^value list? ^value (drop '(a list) ^value mismatch) ifelse) $take-list
(take-list $list $stack $world ^world ^stack ^world ^list contents) $take-contents
(take-any $value $stack $world ^world ^stack ^world ^value name-text) $take-name

; ( stack flag -- stack )
(1 0 ifelse cons) $give-flag

; ( world -- ) fails because the source has ended, or no function name matches it.
($world  ^world unread $rest
  ^rest nil? (^world '(the source ends inside a list or a string) stop) (
    ^rest cdr ($char ^char 32 >) span ^rest car cons $word $_
    ^world ^rest ^word quoted '(no function in the table matches _) fill-in stop-at
  ) ifelse
) $stuck

; ( world stack -- ) pulls and runs one function after another, to the end of the source.
($interpret $stack $world
  ^world unread nil? () (
    ^world mark-token pull-body $body $world
    ^body nil? (^world stuck) when
    ^world ^stack ^world ^body contents run  interpret
  ) ifelse
) rec $interpret
