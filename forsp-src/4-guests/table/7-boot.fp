;;; The table language: starting up
;
; The two files before this one are written in the table language, and each has left its source on the
; stack as a text. They define the reader, so they must be read by a simpler bootstrap reader, which
; is here. It has blanks, digits, strings and brackets built in, and uses the table only for names.

$predefined-text $reader-text

; ( text -- text )
($skip-blanks $text  ^text nil? '() (^text car) ifelse $char
  ^char 32 eq (^char 10 eq) or (^char 13 eq) or (^text cdr skip-blanks) ^text ifelse
) rec $skip-blanks

; ( world text link -- world text item ) reads one item. A name becomes whatever
; `link ( world body -- item )` gives for its body. 91 is `[`, 93 is `]` and 34 is `"`.
($read-item $link $text  ^text car $char
  ($read-items skip-blanks $text
    ^text car 93 eq (^text cdr '()) (
      ^text ^link read-item $item  read-items $items $rest  ^items ^item make-cell ^rest swap
    ) ifelse
  ) rec $read-items
  ^char 91 eq (^text 1 nth 93 eq not) and (^text cdr read-items)
  (^char 34 eq) (^text cdr (34 eq '() eq) span $string $rest  ^string make-list ^rest cdr swap) elif
  (^char digit-value number?) (^text (digit-value number?) span '() decimal) elif
  ( ^text with-unread pull-body $body $world  ^body nil? (^world stuck) when
    ^world  ^world unread  ^world ^body link
  ) ifelse
) rec $read-item

; ( world text link -- world ) runs each item as soon as it is read.
($link $source  ^source '() make-source with-source  '() ^source
  ($boot skip-blanks $text $stack
    ^text nil? (
      ^text ^link read-item $item $rest  '() ^item make-cell $code  ^stack ^code run  ^rest boot
    ) unless
  ) Y
) $boot

; The reader is bound early: it holds the primitives themselves, and not the redefinable bodies around
; them. So a program can redefine `+` or `swap`, and still write numbers and lists.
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
