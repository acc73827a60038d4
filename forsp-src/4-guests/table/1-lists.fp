;;; The table language: values and the world
;
; A concatenative language in which one table of functions decides both how source is split into
; tokens and what the tokens do. It is known only from a description, which names neither the language
; nor its author. A program sees integers and lists. A list is represented in one of three ways:
;
;     ()                     the one plain empty list
;     (id first . rest)      a cell, whose id lets `copy` see what is shared
;     (body . id)            a function body, naming a list in the store that `def` can replace
;
; Only bodies are mutable, so every cycle passes through one. A primitive is a Forsp closure with the
; effect `( world stack -- world stack )`, where the world holds all the mutable state:
;
;     world    (next-id store source dictionary . output)
;     source   (rest token . origin)     what is left to read; where the running token began
;     origin   (text . name)             the whole source, and its file's name or `()`

^car $next-id  (cdr car) $store  (cdr cdr car) $source
(cdr cdr cdr car) $dictionary  (cdr cdr cdr cdr) $output

; ( output dictionary source store next-id -- world )
($next-id $store $source cons ^source cons ^store cons ^next-id cons) $make-world

; Each of these is `( world value -- world )`.
($store $world
  ^world output ^world dictionary ^world source ^store ^world next-id make-world
) $with-store
($source $world
  ^world output ^world dictionary ^source ^world store ^world next-id make-world
) $with-source
($dictionary $world
  ^world output ^dictionary ^world source ^world store ^world next-id make-world
) $with-dictionary
($output $world
  ^output ^world dictionary ^world source ^world store ^world next-id make-world
) $with-output

($name $text ^name ^text cons ^text cons ^text cons) $make-source   ; ( text name -- source )
(source car) $unread  (source cdr car) $token-of  (source cdr cdr) $origin-of   ; ( world -- part )
($rest $world ^world ^world source cdr ^rest cons with-source) $with-unread

; ( world -- world ) notes that a new token starts here.
($world ^world ^world origin-of ^world unread cons ^world unread cons with-source) $mark-token

; ( world place message -- ) ends the program with an error at a place in its source.
($message $place origin-of $origin
  ^message  ^origin car ^place line-at line-label cons
  ^origin cdr nil? (^origin cdr quoted cons) unless  fail
) $stop-at

; ( world message -- ) reports an error at the running token, and quotes the source from there to the
; next blank.
($message $world  ^world token-of $token
  ^token ($char ^char 32 >) span $word $_
  ^word nil? '() (^word quoted '(at _) fill-in 1 list) ifelse $where
  ^world ^token ^message ^where append stop-at
) $stop

; ( world -- world id )
($world ^world cdr ^world next-id successor cons ^world next-id) $new-id

; ( world rest first -- world list )
(cons $halves new-id $id ^halves ^id cons) $make-cell
^car $cell-id  (cdr car) $first-of  (cdr cdr) $rest-of

; ( value -- flag ). This is hot, so a bare `cswap`.
($value '(()) ^value ^value tag 3 eq cswap $_ car 'body eq) $body?
($value ^value pair? (^value nil?) or) $list?

(cdr number-key) $body-key

; ( world list -- plain ) is what a body holds at present. A plain list is its own contents.
($list $world ^list body? (^world store ^list body-key '() table-get) ^list ifelse) $contents

; ( world body plain -- world )
($plain $body $world ^world ^world store ^body body-key ^plain table-put with-store) $set-body

; ( world plain -- world body )
($plain new-id 'body cons $body ^body ^plain set-body ^body) $make-body

; ( plain -- items ) as a Forsp list.
($items-of $plain
  ^plain nil? '() (^plain rest-of items-of ^plain first-of cons) ifelse
) rec $items-of

; ( world items -- world plain )
($make-list $items
  ^items nil? '() (^items cdr make-list ^items car make-cell) ifelse
) rec $make-list

; ( world copies value -- world copies copy ) makes a deep copy. `copies` maps ids to the copies made
; so far. A body is recorded there before its contents are copied, so the copying of a cycle
; terminates.
($copy $value $copies
  ^value pair? not (^copies ^value) (
    ^value body? (^value body-key) (^value cell-id number-key) ifelse $key
    ^copies ^key '() table-get $known
    ^known pair? (^copies ^known)
    (^value body?) (
      new-id 'body cons $body $world
      ^world  ^copies ^key ^body table-put  ^world ^value contents  copy $plain $copies
      ^body ^plain set-body  ^copies ^body
    ) elif (
      ^copies ^value first-of copy $first  ^value rest-of copy $rest $copies
      ^copies ^key '() table-get $known   ; A cycle may have come round to this very cell.
      ^known pair? ^known (^rest ^first make-cell) ifelse $cell
      ^copies ^key ^cell table-put  ^cell
    ) ifelse
  ) ifelse
) rec $copy

; ( world value -- world copy )
($value '() ^value copy $copy $_ ^copy) $deep-copy
