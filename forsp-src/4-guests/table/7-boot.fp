;;; The table language: starting up
;
; The two files before this one are written in the language itself, and each has left its text on the
; stack. Since they define the reader, they are read by a plainer one here, which knows blanks,
; digits, strings and brackets without asking the table. It leaves names to the table.

$predefined-text $reader-text

'((blank 32 10 13) (string 34) (open 91) (close 93) (digit 48 49 50 51 52 53 54 55 56 57))
classes $syntax

; ( world -- class ) of the next token. `[]` is a name.
(unread $text
  ^text nil? 'close (
    ^syntax ^text car number-key 'name table-get $class
    ^class 'open eq (^text cdr car 93 eq) and 'name ^class ifelse
  ) ifelse
) $next-class

($world ^world ^world unread cdr with-unread) $advance   ; ( world -- world )

; ( world test -- world text )
($test $world ^world ^world unread ^test span $text with-unread ^text) $take-while

; ( world -- world )
($skip-blanks dup next-class 'blank eq (advance skip-blanks) when) rec $skip-blanks

; ( world link -- world item ). A name becomes what `link ( world body -- item )` makes of its body.
($read-item $link  dup next-class $class
  ($read-items skip-blanks
    dup next-class 'close eq (advance '()) (^link read-item $item read-items ^item make-cell) ifelse
  ) rec $read-items
  ^class 'open eq   (advance read-items) (
  ^class 'digit eq  ((digit-value number?) take-while '() decimal) (
  ^class 'string eq (advance (34 eq not) take-while $text advance ^text make-list) (
    pull-body $body $world  ^body nil? (^world stuck) when  ^world ^world ^body link
  ) ifelse) ifelse) ifelse
) rec $read-item

; ( world text link -- world )
($link '() make-source with-source '()
  ($boot $stack skip-blanks
    dup unread nil? () (^link read-item $item  '() ^item make-cell $code  ^stack ^code run boot) ifelse
  ) Y
) $boot

; The reader holds the primitives themselves instead of the bodies around them. So a program can
; redefine `+` or `swap`, and still write numbers and lists.
($body ^body contents $plain
  ^plain pair? (^plain rest-of nil?) and (^plain first-of closure?) and
    (^plain first-of) ^body ifelse
) $link-sealed

($body $_ ^body) $link-plainly

; ( -- world ) has only the built-in functions.
( '()  '() fresh-dictionary  '() '() make-source  '() 0 make-world
  ^builtins ($builtin
    '() ^builtin cdr make-cell $plain  ^builtin car spelling ^plain define
  ) each
) $first-world

first-world  ^reader-text ^link-sealed boot  ^predefined-text ^link-plainly boot
swap '() make-source with-source  '() interpret
