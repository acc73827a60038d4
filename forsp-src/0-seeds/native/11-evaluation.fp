;;; The native seed: evaluation
;
; This loop is the whole semantics of Forsp. It is not a routine: the code for each form, primitive
; and request ends with a jump to `step`, or to `give` if it has a value to push. All of them may
; change `ebx`.

'((note Evaluation)
last-quote     (error (quote ends a body))

; The running body has ended, so return to its caller.
resume         (mov edx waiting) (test edx edx) (jz near leave)
               (next edx) (mov code eax) (next edx) (mov scope eax)
               (mov waiting edx) (dec calls) (jmp step)

step-quote     (test code code) (jz last-quote) (next code)
give           (link stack)
step           (cmp free collect-at) (jb step-form) (call collect)
step-form      (test code code) (jz resume) (next code)
               (cmp eax quote-atom) (je step-quote)
               (cmp-tag eax atom) (je step-word)
               (cmp ecx number) (je give)
               (call make-closure) (jmp give)
step-word      (mov ebx eax) (call look-up) (jz near ask-handler)

; Enters a closure, performs a primitive, and pushes anything else. A body with nothing left to do
; need not wait, so a tail call takes no space.
call-value     (cmp-tag eax primitive) (je near perform)
               (cmp ecx closure) (jne give)
               (mov ebx eax) (test code code) (jz enter)
               (mov eax scope) (link waiting) (mov eax code) (link waiting)
               (inc calls) (cmp calls max-waiting) (ja too-many-calls)
enter          (mov code (ebx body)) (mov scope (ebx bindings)) (jmp near step)
too-many-calls (error (calls nest too deep))

; Gives the value of the newest binding of the atom `ebx`; the flags say "zero" if there is none. A
; run spends most of its time here. The primitives are the oldest bindings and the most used, so the
; cache `sure` saves the longest searches. The cache is safe because every environment ends with those
; ten bindings, and `pop`, which makes all the others, clears `sure` in the atom that it binds.
look-up        (mov eax (ebx sure)) (test eax eax) (jnz looked-up) (mov edx scope)
look-further   (test edx edx) (jz looked-up)
               (next edx) (cmp ebx (eax car)) (jne look-further)
               (mov eax (eax cdr)) (test ebx ebx)
looked-up      (ret)

; The closure with the body `eax` and the present environment.
make-closure   (mov edx scope) (call cons) (inc eax) (ret)

; Puts a value on the stack, and takes one off. `pop-value` changes only `eax`.
push-value     (link stack) (ret)
pop-value      (test stack stack) (jz underflow) (next stack) (ret)
underflow      (error (too few values))
) $evaluation
