;;; The native seed: the reader
;
; The characters of a word go straight into `names`, where the next atom would be. If the word turns
; out to be a number or a known atom, the next word simply overwrites it.

'((note The reader)
  (define open 40)   (define close 41)   (define tick 39)   (define caret 94)   (define dollar 36)
  (define plus 43)   (define minus 45)   (define zero 48)   (define semicolon 59)

  ; Points `esi` at the spelling of the new atom.
  (macro (to-spelling) (mov esi new-atom) (add esi spelling))

; Begins a word, and keeps `eax`. After `encode` has added the characters, `end-word` ends it.
begin-word     (to-spelling) (mov names esi) (ret)
end-word       (lea edi names) (mov al end-mark) (call put) (to-spelling) (ret)

; Gives the unique atom with the word's spelling. A hash bucket has the layout of an atom's `older`
; field, so one loop walks both.
intern         (to-spelling) (xor edx edx)
intern-hash    (movzx eax (esi 0)) (imul edx edx 31) (add edx eax)
               (inc esi) (cmp esi names) (jb intern-hash)
               (and edx 0xFFFF) (shl edx 2) (add edx buckets) (mov eax edx)
intern-search  (mov eax (eax older)) (test eax eax) (jz intern-new)
               (to-spelling) (mov ecx names) (sub ecx esi)
               (lea edi (eax spelling)) (repe-cmpsb) (jne intern-search) (ret)
intern-new     (mov eax new-atom) (mov (eax sure) nil)
               (mov ecx (edx older)) (mov (eax older) ecx) (mov (edx older) eax)
               (mov ecx names) (or ecx 7) (add ecx 2)            ; the next address with an atom's tag
               (mov new-atom ecx) (ret)

; Gives the next character without consuming it, and the rest of the input in `edx`. To consume it,
; store `edx` in `input`.
peek           (mov eax input) (test eax eax) (jnz peek-first)
               (cmp past-file 0) (je peek-end)
               (call fill) (test eax eax) (jnz peek-first)
peek-end       (xor edx edx) (or eax -1) (ret)
peek-first     (mov edx (eax cdr)) (mov eax (eax car)) (ret)

; Only here does input switch from FILE to standard input, so no form lies partly in each. The program
; itself must come from FILE, and `scope` is nil until the program has been read.
read-char      (cmp input nil) (jne take) (or past-file scope)
take           (call peek) (mov input edx) (ret)

; The next form. It changes `ebx`.
read           (mov ebx forms) (test ebx ebx) (jz read-more) (next ebx) (mov forms ebx) (ret)
read-more      (call read-char) (test eax eax) (js no-form) (call scan)
               (mov eax ebx) (call reverse) (mov forms eax) (jmp read)
no-form        (error (the input ends too soon))

; The part of `scan` that reads a list. It stands first, to be within reach of a short jump.
scan-list      (inc depth) (cmp depth max-nesting) (ja too-deep) (push rbx) (xor ebx ebx)
scan-item      (call take) (test eax eax) (js no-form)
               (cmp eax close) (je scan-close) (call scan) (jmp scan-item)
scan-close     (mov eax ebx) (call reverse) (pop rbx) (dec depth) (jmp scan-add)
too-deep       (error (lists nest too deep))
unopened       (error (no list to close))

; Parses the item that begins with the character `eax`, and adds its zero, one or three forms to the
; list `ebx`.
scan           (cmp eax open) (je scan-list) (cmp eax close) (je unopened)
               (cmp eax tick) (je scan-quote) (cmp eax semicolon) (je scan-comment)
               (mov edx push-atom) (cmp eax caret) (je scan-name)
               (mov edx pop-atom) (cmp eax dollar) (je scan-name)
               (call stop?) (je scanned)                         ; the stops that remain are blanks
               (call begin-word) (call word-add) (jmp scan-add)
scan-quote     (mov eax quote-atom)
scan-add       (link ebx)
scanned        (ret)
scan-name      (push rdx) (call scan-quote)
               (call begin-word) (call scan-word) (call scan-add) (pop rax) (jmp scan-add)
scan-comment   (call peek) (test eax eax) (js scanned)
               (cmp eax newline) (je scanned) (cmp eax 13) (je scanned)
               (mov input edx) (jmp scan-comment)

; Does the character end a word? Keeps `eax` and `edx`. The last byte of `stops`, 0xFF, matches the -1
; at the end of the input.
stop?          (cmp eax 127) (jg stop-known) (mov edi stops) (mov ecx 13) (repne-scasb)
stop-known     (ret)
stops          (db 9 10 11 12 13 space open close tick caret dollar semicolon 0xFF)

; Reads the rest of the word. It is a number if it is all digits after an optional sign. The number is
; accumulated as a negative one, since two's complement reaches one further below zero than above.
; `edi` counts the overflows.
word-add       (call encode)
scan-word      (call peek) (call stop?) (je word-ends) (mov input edx) (jmp word-add)
word-ends      (call end-word) (movzx edx (esi 0)) (cmp edx end-mark) (je no-name)
               (xor eax eax) (xor edi edi)
               (cmp edx plus) (je word-next) (cmp edx minus) (jne word-digit)
word-next      (inc esi)
word-digit     (movzx ecx (esi 0)) (sub ecx zero) (cmp ecx 9) (ja word-is-atom)
               (imul rax rax 10) (jo word-overflows) (sub rax rcx) (jno word-fits)
word-overflows (inc edi)
word-fits      (lea ecx (esi 2)) (cmp ecx names) (jb word-next)
               (test edi edi) (jnz too-large)
               (cmp edx minus) (je word-is-number) (neg rax) (jo too-large)
word-is-number (jmp near make-number)
word-is-atom   (jmp near intern)
no-name        (error (a name is missing))
too-large      (call intern) (mov ebx eax) (error-showing (too large a number:))
) $reader
