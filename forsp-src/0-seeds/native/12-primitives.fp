;;; The native seed: the ten primitives, and the first rule
;
; Each primitive but `read` finds its top operand in both `eax` and `ebx`. None has an environment of
; its own, so `push` and `pop` act on the environment of their caller.

'((note The ten primitives)
perform        (mov edx (eax routine)) (cmp edx do-read) (je do-read)
               (call pop-value) (mov ebx eax) (jmp rdx)

do-read        (xor eax eax) (xchg answer eax) (test eax eax) (jnz do-car)
               (call read) (jmp near give)

do-car         (cmp-tag eax pair) (jne no-pair) (mov eax (eax car)) (jmp near give)
do-cdr         (cmp-tag eax pair) (jne no-pair) (mov eax (eax cdr)) (jmp near give)
no-pair        (error-showing (not a pair:))

do-pop         (cmp-tag ebx atom) (jne pop-bind) (mov (ebx sure) nil)
pop-bind       (call cons-operands) (link scope) (jmp near step)

do-cons        (call cons-operands) (jmp near give)
cons-operands  (call pop-value) (mov edx eax) (mov eax ebx) (jmp near cons)

do-eq          (call pop-value) (cmp eax ebx) (je eq-known)
               (cmp-tag eax number) (jne eq-known) (cmp-tag ebx number) (jne eq-known)
               (mov rax (eax bits)) (cmp rax (ebx bits))
eq-known       (mov eax true) (je near give) (xor eax eax) (jmp near give)

do-cswap       (cmp eax true) (jne near step)
               (call pop-value) (mov ebx eax) (call pop-value) (xchg eax ebx)
               (call push-value) (mov eax ebx) (jmp near give)

do-tag         (and eax 7)
give-number    (call make-number) (jmp near give)

do-print       (call car-of) (cmp eax the-token) (je near serve)
               (mov eax ebx) (call show) (call end-line) (jmp near step)

; ---- The first rule: a number names its bits ----

  (note The first rule: a number names its bits)

; An atom names its binding. A number names its lowest bit paired with the number that the other
; bits make, and such a pair names the number: `6` and `(() . 3)`.
do-push        (cmp-tag ebx atom) (jne push-number)
               (call look-up) (jnz near give) (jmp near unbound)
push-number    (cmp ecx number) (jne push-pair)
               (mov rax (ebx bits)) (sar rax 1)
               (sbb ebx ebx) (and ebx true)                      ; `t` if a 1 was shifted out, else nil
               (call make-number) (mov edx eax) (mov eax ebx) (call cons) (jmp near give)
push-pair      (cmp ecx pair) (jne no-meaning)
               (mov edx (ebx cdr)) (cmp-tag edx number) (jne no-meaning)
               (mov rax (edx bits)) (add rax rax)
               (cmp (ebx car) nil) (je near give-number)
               (inc rax) (cmp (ebx car) true) (je near give-number)
no-meaning     (error-showing (not a name:))
) $primitives
