;;; What the runtime does itself
;
; The natives are the ten primitives, and a few words that are not compiled from their definitions:
; arithmetic, which the processor has; `find-binding`, whose searches the runtime caches; and `library`
; and `stack`, which on the seed rely on the host and on the handler for unbound words.

; ( count name -- term ) pops `count` values, and makes a call of the runtime's function `name` on them.
($name $count
  0 ^count range (drop demand) map reverse ^term-of map ^name cons
) $operation

; ( count name kind data? -- action )
($data? $kind $name $count (^count ^name operation ^kind ^data? result give)) $operator

; ( term -- action ) for a block of the runtime, which works on the stack in memory.
($term (^term ^middle-site transfer)) $runtime-block

; ( a b -- a b ) prepares two values to go into a choice. A choice between two choices may hold each arm
; twice, and every further `cswap` would double that, so two choices are built.
($b $a  ^a choice? (^b choice?) and (^build) (^lighten) ifelse $prepare
  ^b prepare $b  ^a prepare ^b
) $lighten-both

; ( flag -- ) is `cswap` on a run-time flag. Unless both values are held, the swap is left to run time:
; popping them here could underflow, where `cswap` on a false flag would not.
($flag  the-held 1 skip nil? (
    ^flag term-of 1 'EXCHANGE call-of $exchange  flush ^exchange do
  ) (
    ^flag build $flag  demand $b  demand ^b lighten-both $b $a
    ^a ^b ^flag choice give  ^b ^a ^flag choice give
  ) ifelse
) $swap-unknown

( demand $flag
  ^flag constant? (^flag constant-datum 't eq (demand $b demand $a ^b give ^a give) when)
                  (^flag swap-unknown)
  ifelse
) $do-cswap

2 'cons 'pure 't operator $do-cons

; An atom is equal only to itself, so `eq` with a constant atom is `same`, a plain comparison of bits.
( the-held $held
  ^held pair? (^held car constant?) and (^held car constant-datum atom?) and 'same 'eq ifelse $name
  2 ^name operation 'pure 't result give
) $do-eq

; ( bindings term action name -- bindings )
($name native ^name cons cons) $add-native

'()
; Value  Action                           Name
  'EQ    ^do-eq                           'eq    add-native
  'CAR   1 'car  'let  '() operator       'car   add-native
  'CDR   1 'cdr  'let  '() operator       'cdr   add-native
  'CSWAP ^do-cswap                        'cswap add-native
  'CONS  ^do-cons                         'cons  add-native
  'TAG   1 'tag  'pure 't  operator       'tag   add-native
  '()    ('push give-up)                  'push  add-native
  '()    ('pop give-up)                   'pop   add-native
  'READ  '(READ_FORM) runtime-block       'read  add-native
  'PRINT (1 'print operation do)          'print add-native
$primitives

; A bare `push`, one not written as `^name`, could look up any name. Trusted code, which is the kit's own
; and its guests', uses a bare `push` only to convert between numbers and their bits. Trusted code may
; also hold `push` and `pop` as values, but never calls those values.
'()
  'PUSH 1 'bits 'let 't operator 'push add-native
  'POP  ('pop give-up)           'pop  add-native
$trusted-words

; What the prelude's handler does for the unbound word `stack`.
'() '() '(LIST_STACK) runtime-block 'stack add-native $unbound-stack

library constant $library-constant

; The prelude's words that natives replace, as `(name . native)`.
'((+ 2 add) (- 2 subtract) (* 2 multiply) (/ 2 divide) (% 2 left_over)
  (< 2 less) (> 2 greater) (<= 2 less_or_equal) (>= 2 greater_or_equal)
  (nand 2 nand) (bit-and 2 bit_and) (bit-or 2 bit_or) (bit-xor 2 bit_xor) (bit-not 1 bit_not)
  (<< 2 shift_left) (>> 2 shift_right))
'() ($row  '() ^row 1 nth ^row 2 nth 'let 't operator ^row car add-native) fold
'() 2 'find_binding 'let 't operator 'find-binding add-native
'() (^library-constant give '(COPY) ^middle-site transfer) 'library add-native
$replacements

; These words never return, so an arm that calls one need not be joined with the other arm.
'(fail raise) $endings
'() ('(unreached) stop) native calling $unreached

; ( value name -- value ) gives a word of the prelude its native body, or marks that it never returns.
; The word is still a closure, and prints as its Forsp definition.
($name $value  ^replacements ^name assoc $found  ^endings ^name member? $ends?
  ^found pair? ^ends? or (^value settled?) and (
    ^value closure-lambda $old
    ^old lambda-source  ^ends? (^old lambda-nodes ^unreached append) (^found cdr calling) ifelse
    lambda $new
    ^value closure-captures ^value closure-serial ^new 'settled known-closure
  ) ^value ifelse
) $replaced
