;;; The native seed: requests, the second rule, and stand-ins
;
; A printed list `(token name argument)` is a request, and the next `read` gives its answer. Only a
; program that is handed the token can make one, so data never does so by accident.

'((note Requests)

; Dispatches on the request's name, with its argument in `eax`. `ebx` keeps `(name argument)` for the
; error message.
serve          (mov ebx (ebx cdr)) (cmp-tag ebx pair) (jne refuse)
               (mov edx (ebx car)) (call second)
               (cmp edx write-atom) (je ask-write)          (cmp edx read-char-atom) (je ask-read-char)
               (cmp edx spelling-atom) (je near ask-spelling) (cmp edx intern-atom) (je near ask-intern)
               (cmp edx exit-atom) (je ask-exit)            (cmp edx handler-atom) (je set-handler)
               (cmp edx new-mark-atom) (je ask-new-mark)
refuse         (error-showing (request:))

ask-write      (call write) (jmp near step)

ask-exit       (cmp-tag eax number) (jne refuse)
               (mov rax (eax bits)) (cmp rax 255) (ja refuse) (mov ebx eax) (jmp near exit)

set-handler    (cmp-tag eax closure) (jne refuse) (mov handler eax) (jmp near step)

ask-read-char  (call read-char) (test eax eax) (js reply-nil) (call make-number) (jmp reply)
reply-nil      (xor eax eax) (jmp reply)

ask-new-mark   (mov eax stand-in) (xor edx edx) (call cons)
reply          (xor edx edx) (call cons) (mov answer eax) (jmp near step)

; Prints the value into the unused part of the output buffer, and decodes it from there into a list of
; characters.
ask-spelling   (cmp-tag eax atom) (je spell) (cmp ecx number) (jne near refuse)
spell          (call show) (mov esi ready) (xor ebx ebx)
spell-char     (cmp esi output) (je spelled)
               (call decode) (call make-number) (link ebx) (jmp spell-char)
spelled        (mov eax ready) (mov output eax) (mov eax ebx) (call reverse) (jmp reply)

ask-intern     (call begin-word) (mov esi eax)
intern-char    (test esi esi) (jz intern-text)
               (cmp-tag esi pair) (jne no-text) (next esi)
               (cmp-tag eax number) (jne no-text)
               (mov rax (eax bits)) (call character?) (jae no-text)
               (call encode) (jmp intern-char)
intern-text    (call end-word) (call intern) (jmp near reply)
no-text        (jmp near refuse)

; ---- The second rule: an unbound word asks the handler ----

  (note The second rule: an unbound word asks the handler)

; Calls the handler in the place of the word `ebx`, with three operands: the word, a copy of the stack
; as it was, and the environment.
ask-handler    (cmp handler nil) (je unbound)
               (mov eax stack) (call reverse) (call reverse) (xchg eax ebx)
               (call push-value) (mov eax ebx) (call push-value) (mov eax scope) (call push-value)
               (mov eax handler) (jmp near call-value)
unbound        (error-showing (not bound:))

; ---- Stand-ins, for the requests ----

  (note Stand-ins)

; An evaluator written in Forsp represents a closure by a stand-in: a list `(mark shown . rest)`,
; whose mark is a pair that begins with the atom `stand-in`. So that no program can tell, a stand-in
; prints as the closure whose body is `shown`, or as `shown` itself if that is not a plain list. Keeps
; `edi`.
disguise       (mov esi eax) (call stands-in?) (jne undisguised)
disguise-again (mov esi (esi cdr)) (mov esi (esi car)) (call stands-in?) (je disguise-again)
               (mov eax esi) (call list?) (je near make-closure)
undisguised    (mov eax esi) (ret)

; Is `esi` a stand-in? A mark consed onto a stand-in is an ordinary pair, as it would be with a real
; closure.
stands-in?     (mov eax esi) (call marked?) (jne stands-known)
               (mov eax (esi cdr)) (cmp-tag eax pair) (jne stands-known)
               (call marked?) (je stands-opposite) (xor eax eax)
stands-opposite (test eax eax)
stands-known   (ret)
marked?        (call car-of) (call car-of) (cmp eax stand-in) (ret)
) $requests
