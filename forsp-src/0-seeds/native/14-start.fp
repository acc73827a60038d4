;;; The native seed: starting and stopping
;
; Linux starts a program with the number of its arguments on top of the stack, and their addresses
; beneath. It also clears the other registers, so `scope` and `stack` begin as nil and `depth` as 0.

'((note Starting and stopping)
no-file        (error (cannot open FILE))

start          (pop rax) (pop rbx) (pop rbx)                     ; the address of FILE, or 0
               (mov ebp variables) (mov esp ebp)
               (mov eax output-buffer) (mov output eax) (mov ready eax) (mov output-end loaded-end)
               (mov eax atom-space) (mov names-end eax) (inc eax) (mov new-atom eax)
               (mov free heap) (mov heap-end free) (mov other-end other-heap)
               (mov edi buckets) (mov ecx bucket-count) (mov eax print-atom) (rep-stosd)

               ; With SIGPIPE blocked, writing to a closed pipe is an error that `flush` can see.
               (mov eax 0x1000) (push rax) (mov esi esp)         ; a signal set with only SIGPIPE (13)
               (xor edi edi) (xor edx edx) (mov r10d 8)
               (mov eax 14) (syscall) (xor depth depth)          ; rt_sigprocmask

open-file      (mov rdi rbx) (xor esi esi) (mov eax 2) (syscall) ; open
               (cmp eax EINTR) (je open-file) (test eax eax) (js near no-file)
               (mov source eax) (inc at-start) (call fill) (mov source 0) (mov at-start 1)

               ; A first line that begins with `#!` is for the shell, so it becomes a comment.
               (mov ebx eax) (call car-of) (cmp eax 35) (jne read-program)
               (call second) (cmp eax 33) (jne read-program)
               (mov (ebx car) semicolon)

read-program   (call read) (mov code eax) (mov ebx eax) (call list?) (jne no-program)

               ; Does it begin with `$token`, which is `quote token pop`?
               (call car-of) (cmp eax quote-atom) (jne bind-all)
               (call second) (cmp eax token-atom) (jne bind-all)
               (mov ebx (ebx cdr)) (call second) (cmp eax pop-atom) (jne bind-all)
               (mov eax the-token) (call push-value)

               ; The newest ten atoms of the chain are the names of the primitives.
bind-all       (mov ebx print-atom)
bind-primitive (lea edx (ebx -4)) (mov (ebx sure) edx)
               (mov eax ebx) (call cons) (link scope)
               (mov ebx (ebx older)) (cmp ebx new-mark-atom) (jne bind-primitive)
               (jmp near step)
no-program     (error-showing (not a list:))

; Reports an error, after the output that was ready. The return address points at the message. If the
; value is too deep or too large to print, that is a second error, which is reported instead.
fail           (or ebx -1)                                       ; no value to show
fail-showing   (call flush) (mov failing 1) (lea edi output)
               (mov esi error-text) (call put-string) (emit space) (pop rsi) (call put-string)
               (cmp ebx -1) (je fail-end) (emit space) (mov eax ebx) (call show)
fail-end       (call end-line)

; Ends the run: with status 1 after an error and 0 otherwise, or with the status in `ebx`.
leave          (mov ebx failing)
exit           (call flush) (mov edi ebx) (mov eax 60) (syscall) ; exit

error-text     (string (error:))
file-end
) $starting
