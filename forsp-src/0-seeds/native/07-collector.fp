;;; The native seed: memory and the collector
;
; `minimal.rs` relies on reference counting. This seed has a two-space copying collector (Cheney's
; algorithm). A new cell is simply the next eight bytes, and from time to time the live cells are
; copied to the other half of the heap. The copies themselves are the work queue, so the collector
; needs no stack:
;
;     the new half   │ copied, and pointing here │ copied, but pointing to the old half │
;                                                ebx                                    free
;
; A cell that has been copied is overwritten with `moved` and a forwarding pointer, so it is copied
; only once.
;
; The collector runs only between two forms, when its only roots are eight registers and variables.
; Within a form the heap just grows, so no other routine has to expect that a value will move.

'((note Memory and the collector)

; Allocates the pair of `eax` and `edx`. It changes only `eax` and `ecx`.
cons           (cmp free heap-end) (jb cons-fits) (lea ecx heap-end) (call grow)
cons-fits      (mov (free 0) eax) (mov (free 4) edx) (lea eax (free pair)) (add free 8) (ret)

; Adds the byte `al` to the buffer at `edi`. It changes only `ecx`.
put            (mov ecx (edi 0)) (cmp ecx (edi 4)) (jb put-fits)
               (lea ecx (edi 4)) (call grow) (jmp put)
put-fits       (mov (ecx 0) al) (inc (edi 0)) (ret)

; Maps another megabyte of memory. `ecx` points at the variable that holds the end of the mapped
; region, which is advanced.
grow           (push rax) (push rdx) (push rsi) (push rdi) (push r10)
               (mov edi (ecx 0)) (mov esi megabyte) (add (ecx 0) esi)
               (test (ecx 0) within-space) (jz no-memory)
               (mov edx 3) (mov r10d 0x32)                       ; to read and write; private, fixed
               (or r8d -1) (xor r9d r9d)                         ; no file
               (mov eax 9) (syscall) (cmp rax rdi) (jne no-memory)   ; mmap
               (pop r10) (pop rdi) (pop rsi) (pop rdx) (pop rax) (ret)
no-memory      (error (out of memory))

; Gives the value `eax` as it is in the new half, copying its cell if need be. Anything below the heap
; stays as it is: nil, an atom, a primitive, or one of the untagged characters of `input`.
forward        (cmp eax heap) (jb forwarded)
               (mov edi eax) (and edi -8)                        ; the old cell
               (cmp (edi 0) moved) (je forward-moved)
               (and eax 7) (add eax free) (mov esi eax)          ; the new value, with the same tag
               (mov eax (edi 0)) (mov edx (edi 4)) (call cons)
               (cmp (edi 0) raw) (jne forward-mark)
               (mov eax (edi 8)) (mov edx (edi 12)) (call cons)  ; the second cell of a number
forward-mark   (mov (edi 0) moved) (mov (edi 4) esi)
forward-moved  (mov eax (edi 4))
forwarded      (ret)

  (macro (keep place) (mov eax place) (call forward) (mov place eax))

; Swaps the two halves, and copies all that is reachable from the roots. It changes `ebx`.
collect        (mov ebx heap-end) (xchg other-end ebx) (mov heap-end ebx)
               (and ebx other-heap) (mov free ebx)               ; the start of that half
               (keep code) (keep scope) (keep stack) (keep waiting)
               (keep answer) (keep handler) (keep forms) (keep input)
sweep          (cmp (ebx 0) raw) (jne sweep-value) (add ebx 16) (jmp sweep-on)   ; over a number's bits
sweep-value    (keep (ebx 0)) (add ebx 4)
sweep-on       (cmp ebx free) (jb sweep)
               ; Collect again after as many bytes as were copied, and four megabytes more.
               (and ebx within-space) (add ebx 0x400000) (add ebx free) (mov collect-at ebx) (ret)
) $collector
