;;; Pointers: addresses, and the five words
;
; Objects have the layout that they have in the original interpreter, on a 64-bit machine. An object's
; address is 32 times its id:
;
;     offset      0        8        16
;     number      tag      value
;     pair        tag      car      cdr
;     closure     tag      body     environment
;
; A field holds an address, except that a number's field holds the number itself. Atoms, `()` and
; builtins have only a tag. An address becomes valid when the program is given it, so a guessed
; address is an error.

4096 $state-address
2048 $first-id   ; Objects lie well above the state block, and no small number is a valid address.

; ( object -- key ) for an object without a box.
($object ^object atom? (^object atom-key) (0 ^object cons) ifelse) $object-key

; ( memory object -- memory id )
($object $memory
  ^object box? (^object id-of) (^memory ids ^object object-key '() table-get) ifelse $known
  ^known number? (^memory ^known) (
    ^memory new-id $id  ^memory ids ^object object-key ^id table-put with-ids  ^id
  ) ifelse
) $identify

; ( memory object -- memory address )
($object ^object identify $id $memory
  ^memory  ^memory objects ^id number-key ^object table-put with-objects  ^id 5 <<
) $address-of

'(nowhere) $nowhere

; ( memory address -- object offset )
($address objects ^address 5 >> number-key ^nowhere table-get $object
  ^object ^nowhere eq (^address '(bad address: there is no object at _) complain) when
  ^object  ^address 31 bit-and
) $locate

; ( memory address -- object )
($address ^address locate $offset
  ^offset 0 eq (^address '(bad address: _ is inside an object, and not its start) complain) unless
) $object-at

; ( contents offset -- )
($offset tag-of $tag
  '((the empty list) (an atom) (a number) (a pair) (a closure) (a primitive)) ^tag nth $kind
  '(bad address:) ^kind append  ^offset '(has no field at offset _) fill-in append  fail
) $no-field

; ( contents -- fields ) is `(first . second)` for a pair or a closure, and otherwise `()`.
($it
  ^it record? (^it builtin? '() (^it cdr) ifelse)
  (^it pair?) (^it) elif
              '() ifelse
) $fields-of

; ( memory object offset -- memory word )
($offset $object $memory  ^memory ^object contents $it  ^it fields-of $fields
  ^offset 0 eq                        (^memory ^it tag-of)
  (^offset 8 eq (^it number?) and)    (^memory ^it) elif
  (^offset 8 eq (^fields pair?) and)  (^memory ^fields car address-of) elif
  (^offset 16 eq (^fields pair?) and) (^memory ^fields cdr address-of) elif
                                      (^it ^offset no-field) ifelse
) $read-field

; ( fields tag -- contents ). Pairs and closures are laid out alike, so one can become the other.
($tag $fields
  ^fields pair? (^tag 3 eq (^tag 4 eq) or) and
    (^tag 3 eq ^fields (^fields cdr ^fields car make-closure) ifelse)
    ('(a write can change a tag only from pair to closure or back) fail)
  ifelse
) $with-tag

; ( memory contents offset word -- contents )
($word $offset $it $memory  ^it fields-of $fields  ^it tag-of $tag
  ^offset 0 eq                        (^word ^tag eq (^it) (^fields ^word with-tag) ifelse)
  (^offset 8 eq (^it number?) and)    (^word) elif
  (^offset 8 eq (^fields pair?) and)  (^fields cdr ^memory ^word object-at cons ^tag with-tag) elif
  (^offset 16 eq (^fields pair?) and) (^memory ^word object-at ^fields car cons ^tag with-tag) elif
                                      (^it ^offset no-field) ifelse
) $changed

; ( memory object offset word -- memory ) performs a write. A closure's body must stay a list. The
; write is also recorded in `rewired` unless it cannot reshape an environment. It cannot if it changes
; a number, or the cdr of a pair whose car is not a pair, since such a pair is not a link of an
; environment.
($word $offset $object $memory  ^memory ^object contents $old
  ^memory ^old ^offset ^word changed $new
  ^object box? ('(bad address: the words of the prelude are read-only) fail) unless
  ^new record? (^new closure-body nil? not) and (^memory ^new closure-body as-pair drop) when
  (^object id-of number-key ^new table-put) $note
  ^old number? (^offset 16 eq (^memory ^old car contents pair? not) and) or $harmless?
  ^memory  ^memory written note with-written  ^harmless? (^memory rewired note with-rewired) unless
) $write-field

; The 64-bit words of the interpreter's state block, as `(index get set)`. The missing indexes are the
; original's input buffer and its list of atoms, which have no counterpart here.
($_ $_ '(bad address: that word of the state block is read-only) fail) $refuse
3  ($_ '())     ^refuse      3 list
6  ^truth       ^with-truth  3 list
7  ($_ 'quote)  ^refuse      3 list
8  ($_ 'push)   ^refuse      3 list
9  ($_ 'pop)    ^refuse      3 list
10 ^top-of      ^with-top    3 list
11 ^origin      ^with-origin 3 list
7 list $state-words

; ( address -- flag )
($address ^address ^state-address >= (^address ^state-address 96 + <) and) $in-state?

; ( address -- get set )
(^state-address - $offset  ^state-words ^offset 8 / assoc $row
  ^row pair? (^offset 8 % 0 eq) and (^row 1 nth ^row 2 nth) (
    ^offset '(bad address: the state block has no word at offset _) complain
  ) ifelse
) $state-word

(boxed give) $give-number   ; ( memory number -- memory )

; Each of the five words really has the effect `( memory -- memory )`. Its doc comment shows the
; effect that a program sees.

;; ptr-state! ( -- address )
;; The address of the interpreter's state block, whose word 6 points to the atom for true.
;;   ptr-state! 48 + ptr-read! ptr-to-obj! print  prints  t
(^state-address give-number) $ptr-state!

;; ptr-read! ( address -- word )
;; The 64-bit word at an address. An object has its tag at offset 0, and fields at 8 and 16.
;;   '(a b) ptr-from-obj! ptr-read! print  prints  3
;;   0 ptr-read!  fails  bad address
(demand-number $address $memory
  ^address in-state?
    (^address state-word $_ $get  ^memory ^memory get address-of)
    (^memory ^memory ^address locate read-field)
  ifelse give-number
) $ptr-read!

;; ptr-write! ( address word -- )
;; Stores a word. Everything that holds the object sees the change.
;;   5 $x  ^x ptr-from-obj! 8 + 6 ptr-write!  x print  prints  6
(demand-number $word demand-number $address $memory
  ^address in-state?
    (^address state-word $set $_  ^memory ^memory ^word object-at set)
    (^memory ^memory ^address locate ^word write-field)
  ifelse
) $ptr-write!

;; ptr-to-obj! ( address -- object )
;; The object that starts at an address.
;;   '(a b) ptr-from-obj! 16 + ptr-read! ptr-to-obj! print  prints  (b)
(demand-number $address $memory ^memory ^memory ^address object-at give) $ptr-to-obj!

;; ptr-from-obj! ( object -- address )
;; The address of an object, which stays the same for as long as the program runs.
;;   'a ptr-from-obj! 'a ptr-from-obj! eq print  prints  t
(demand address-of give-number) $ptr-from-obj!
