;;; Lisp: mutable state
;
; Forsp has no assignment, so the guest uses store-passing style. All that a Lisp program can change
; is in one value, `globals`, which stays on the stack beneath the operands. `define` and `set!`
; replace it with an updated one.
;
;     globals   (redefined defined . standard)   three tables; `redefined` shadows `standard`
;
; A local variable that is assigned to gets a cell, which is a fresh key in `defined`. Cells are never
; freed, so other variables do not get one.

'(absent) $absent

($standard ^standard '() cons '() cons) $fresh-globals   ; ( standard -- globals )
^car $redefined  (cdr car) $defined  (cdr cdr) $standard

; ( globals key value -- globals )
($value $key $globals
  ^globals standard ^key ^absent table-get ^absent eq
    (^globals standard  ^globals defined ^key ^value table-put cons  ^globals redefined cons)
    (^globals cdr  ^globals redefined ^key ^value table-put cons)
  ifelse
) $store

; ( globals key -- value ) is `absent` if there is none.
($key $globals
  ^globals standard ^key ^absent table-get $value
  ^globals redefined ^key ^value table-get $value
  ^globals defined ^key ^value table-get
) $fetch

0 '(cell-count) cons $cell-count   ; The key of the number of cells so far.

; ( globals -- globals cell )
($globals  ^globals defined ^cell-count 0 table-get successor $count
  ^globals ^cell-count ^count store  ^count number-key
) $new-cell

; Which variables need a cell is decided from the syntax alone, by name.

; ( table form -- table ) adds each name that follows a `set!`.
($add-assigned $form
  ^form pair? (
    ^form car 'set! eq (^form cdr pair?) and (^form second atom?) and
      (^form second atom-key 't table-put) when
    ^form car add-assigned  ^form cdr add-assigned
  ) when
) rec $add-assigned

; ( table form -- table ) adds every name.
($add-mentioned $form
  ^form atom? (^form atom-key 't table-put) when
  ^form pair? (^form car add-mentioned  ^form cdr add-mentioned) when
) rec $add-mentioned

; ( table name -- flag )
(atom-key '() table-get) $has-name?
