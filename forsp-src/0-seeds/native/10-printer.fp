;;; The native seed: the printer
;
; A value is printed into the buffer `output`, and is marked ready only when it is complete. So a
; value that nests too deep writes nothing. Throughout this file, `edi` points at that buffer.

'((note The printer)
  (macro (emit char) (mov al char) (call put))

; Writes a value, or ends a line, and makes the output ready. Once a few kilobytes are ready, they go out.
write          (call show) (jmp written)
end-line       (lea edi output) (emit newline)
written        (mov eax output) (mov ready eax)
               (sub eax output-buffer) (shr eax 12) (jnz near flush) (ret)

; Prints a value into `output`. On a first reading, assume that `disguise` returns its argument.
show           (cmp depth max-nesting) (ja near too-deep)
               (inc depth) (push rbx) (lea edi output)
               (call disguise) (mov ebx eax) (call show-by-tag)
               (pop rbx) (dec depth) (ret)
show-by-tag    (call list?) (je near show-list)
               (cmp ecx number) (jb show-atom) (je show-number) (cmp ecx closure) (je show-closure)
               (mov esi primitive-text) (call put-string)
               (lea ebx (ebx name)) (call show-atom) (jmp show-angle)
show-closure   (mov esi closure-text) (call put-string) (mov eax (ebx body)) (call show)
show-angle     (emit 62) (ret)                                   ; >

show-atom      (lea esi (ebx spelling))
put-string     (movzx eax (esi 0)) (cmp al end-mark) (je shown)
               (call put) (inc esi) (jmp put-string)

; Division gives the digits last first, so each waits on the processor's stack. Negating works even
; for the most negative number, since `div` is unsigned.
show-number    (mov rbx (ebx bits)) (test rbx rbx) (jns show-size) (emit minus) (neg rbx)
show-size      (mov rax rbx) (mov ebx 10)
show-digits    (xor edx edx) (div rbx) (push rdx)
               (test rax rax) (jz show-digit) (call show-digits)
show-digit     (pop rax) (add eax zero) (call put)
shown          (ret)

show-list      (emit open) (test ebx ebx) (jz show-close)
show-item      (mov eax (ebx car)) (call show)
               (mov eax (ebx cdr)) (call disguise) (mov ebx eax) (test ebx ebx) (jz show-close)
               (emit space) (cmp-tag ebx pair) (je show-item)
               (emit 46) (emit space) (mov eax ebx) (call show)  ; a dot
show-close     (emit close) (ret)

primitive-text (string (PRIM<))
closure-text   (string (CLOSURE<))
) $printer
