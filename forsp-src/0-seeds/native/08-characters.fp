;;; The native seed: bytes and characters
;
; Reading, writing and UTF-8, which `minimal.rs` gets from Rust's standard library. A character is its
; Unicode code point, and -1 stands for the end of the input.
;
;     0xxxxxxx                                 up to 0x7F
;     110xxxxx 10xxxxxx                        up to 0x7FF
;     1110xxxx 10xxxxxx 10xxxxxx               up to 0xFFFF
;     11110xxx 10xxxxxx 10xxxxxx 10xxxxxx      up to 0x10FFFF

'((note Bytes and characters)
  (define EINTR -4)   (define EPIPE -32)   (define newline 10)   (define space 32)

; Writes the output that is ready, and discards the rest. While an error is being reported, it writes
; to standard error.
flush          (mov esi output-buffer) (mov edx ready) (sub edx esi) (mov ready esi) (mov output esi)
flush-rest     (test edx edx) (jz flushed)
               (mov edi failing) (inc edi) (mov eax 1) (syscall)   ; write
               (cmp eax EINTR) (je flush-rest)
               (add esi eax) (sub edx eax)                         ; it may have taken only a part
               (test eax eax) (jg flush-rest)
               ; A closed pipe is no error: whoever read the output has seen enough.
               (cmp eax EPIPE) (je near leave) (cmp failing 0) (jne near leave)
               (error (cannot write))
flushed        (ret)

; Gives the byte at `esi`, and advances `esi`. At the end of the input buffer, it refills the buffer
; with one `read`.
next-byte      (cmp esi input-end) (jne byte-ready)
               (call flush)                                        ; show any prompt before waiting
read-bytes     (mov edi source) (mov esi input-buffer) (mov edx input-size)
               (xor eax eax) (syscall)                             ; read
               (cmp eax EINTR) (je read-bytes) (test eax eax) (js unreadable)
               (mov input-end esi) (add input-end eax)
               (dec eax) (js byte-done)                            ; no bytes, so -1
byte-ready     (movzx eax (esi 0)) (inc esi)
byte-done      (ret)
unreadable     (error (cannot read))

; Is `rax` a character: not a surrogate, and at most 0x10FFFF? Here "below" means yes. Keeps `rax`.
; Shifted right by 11, a surrogate is 27, and 0x110000 is 544.
character?     (mov rcx rax) (shr rcx 11) (cmp rcx 27) (je character-known) (cmp rcx 544)
character-known (ret)

; Decodes the UTF-8 character at `esi`, and advances `esi`. `r8d` accumulates the bits. `r9d` is a
; mask for the bit of the first byte that says whether another byte follows.
decode         (call next-byte) (cmp eax 127) (jg decode-first) (ret)
decode-first   (cmp al 0xC2) (jb malformed) (cmp al 0xF4) (ja malformed)
               (mov r8d eax) (mov r9d 0x40)
decode-more    (call next-byte) (add eax -128) (cmp eax 63) (ja malformed)
               (shl r8d 6) (or r8d eax)
               (shl r9d 5) (test r8d r9d) (jnz decode-more)
               (lea eax (r9d -1)) (and eax r8d)
               (shr r9d 5) (cmp eax r9d) (jb malformed)            ; an overlong encoding
               (call character?) (jae malformed) (ret)
malformed      (error (the input is not UTF-8))

; Adds the character `eax` to `names`, in UTF-8. Each round splits off the last six bits, and `edx` is
; the largest number that the first byte can then hold.
encode         (lea edi names) (cmp eax 127) (ja encode-long) (jmp near put)
encode-long    (mov edx 63)
encode-split   (push rax) (shr eax 6) (shr edx 1) (cmp eax edx) (ja encode-middle)
               (sub eax edx) (sub eax edx) (sub eax 2)             ; puts 110, 1110 or 11110 on top
               (call put) (jmp encode-last)
encode-middle  (call encode-split)
encode-last    (pop rax) (and eax 63) (or eax -128) (jmp near put)

; Refills the list `input`, and returns it. It gets all of FILE, or a line of standard input, or as
; much of that line as has arrived. A byte-order mark at the start of either is skipped.
fill           (push rbx) (xor ebx ebx) (mov esi input-next)
fill-char      (call decode) (test eax eax) (js filled)
               (shr at-start 1) (jnc fill-keep) (cmp eax 0xFEFF) (je fill-char)
fill-keep      (link ebx) (cmp past-file 0) (je fill-char)
               (cmp (ebx car) newline) (je filled) (cmp esi input-end) (jne fill-char)
filled         (mov input-next esi) (mov eax ebx) (call reverse) (mov input eax) (pop rbx) (ret)
) $characters
