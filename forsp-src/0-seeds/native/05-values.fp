;;; The native seed: values
;
; A value is a tagged pointer of 32 bits: an address whose lowest three bits are the number that `tag`
; gives. Nil is 0.
;
;                   0        4        8        12
;     3  pair       │ car    │ cdr    │                     In the heap. The value is the
;     4  closure    │ body   │bindings│                     address of the cell, plus the tag.
;     2  number     │ -2     │        │ the 64 bits     │
;
;     1  atom       │ older  │ sure   │ a string …          Never moved or freed. The value is the
;     5  primitive  │routine │ its atom …                   address itself, chosen to end in the tag.
;
; `older` is the next atom in the same bucket of the hash table. `sure` is a cache: it holds the
; primitive that an atom names until a program binds that atom, and is nil otherwise.

'((note Values)
  (define nil 0)     (define atom 1)    (define number 2)
  (define pair 3)    (define closure 4) (define primitive 5)

  ; The offsets of the fields from a tagged value. No value is -1 or -2, so these two can mark a cell:
  ; `moved` one that the collector has copied, and `raw` the header of a number.
  (define car -3)    (define cdr 1)     (define body -4)      (define bindings 0)   (define bits 6)
  (define older 0)   (define sure 4)    (define spelling 8)   (define routine 0)    (define name 4)
  (define moved -1)  (define raw -2)

  ; Compares the tag of a value, and leaves that tag in `ecx`.
  (macro (cmp-tag value tag) (mov ecx value) (and ecx 7) (cmp ecx tag))
  ; Puts `eax` in front of a list.
  (macro (link list) (mov edx list) (call cons) (mov list eax))
  ; Takes the first item of a list into `eax`.
  (macro (next list) (mov eax (list car)) (mov list (list cdr)))

  ; The atoms that the seed itself needs. They form one chain, which is the tail of every hash bucket.
  ; The token and the stand-in are not on the chain, so the reader can never produce them.
  ;
  ; The assembler drops the quotation marks. They keep the atom `token` out of this program, because a
  ; program that mentions `token` or `env` is linked with an evaluator, and is then slow.
  (macro (an-atom label prior words) (align atom) label (dd prior nil) (string words))
  (macro (a-primitive label prior words to) (align primitive) (dd to) (an-atom label prior words))
  (an-atom the-token nil ("token"))                 (an-atom stand-in nil (stand-in))
  (an-atom quote-atom nil (quote))                  (an-atom true quote-atom (t))
  (an-atom token-atom true ("token"))               (an-atom write-atom token-atom (write))
  (an-atom read-char-atom write-atom (read-char))   (an-atom spelling-atom read-char-atom (spelling))
  (an-atom intern-atom spelling-atom (intern))      (an-atom exit-atom intern-atom (exit))
  (an-atom handler-atom exit-atom (handler))        (an-atom new-mark-atom handler-atom (new-mark))
  (a-primitive eq-atom new-mark-atom (eq) do-eq)    (a-primitive car-atom eq-atom (car) do-car)
  (a-primitive cdr-atom car-atom (cdr) do-cdr)      (a-primitive cswap-atom cdr-atom (cswap) do-cswap)
  (a-primitive cons-atom cswap-atom (cons) do-cons) (a-primitive tag-atom cons-atom (tag) do-tag)
  (a-primitive push-atom tag-atom (push) do-push)   (a-primitive pop-atom push-atom (pop) do-pop)
  (a-primitive read-atom pop-atom (read) do-read)   (a-primitive print-atom read-atom (print) do-print)

; Allocates a number with the 64 bits of `rax`, in two adjacent cells.
make-number    (push rax) (mov eax raw) (call cons) (call cons)
               (pop rcx) (mov (eax car) rcx) (sub eax 9) (ret)   ; back a cell, and from tag 3 to tag 2

; Is it nil or a pair? Keeps `eax`.
list?          (test eax eax) (jz list-known) (cmp-tag eax pair)
list-known     (ret)

; Unlike the primitive, `car-of` gives nil for anything but a pair. `second` is `car-of` applied to
; the cdr of the pair in `ebx`. Both change only `eax` and `ecx`.
second         (mov eax (ebx cdr))
car-of         (cmp-tag eax pair) (jne no-car) (mov eax (eax car)) (ret)
no-car         (xor eax eax) (ret)

; A new list of the same items, last to first.
reverse        (mov esi eax) (xor eax eax)
reverse-item   (test esi esi) (jz reversed)
               (mov edx eax) (next esi) (call cons) (jmp reverse-item)
reversed       (ret)
) $values
