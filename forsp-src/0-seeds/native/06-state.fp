;;; The native seed: the state of a run
;
; These are the fields of `Seed` in `minimal.rs`. The most used are kept in registers. The rest are
; variables in memory, addressed from `rbp`, which begin as zero unless `start` sets them.

'((note The state of a run)
  (define code r13d)             ; what is left of the running body
  (define scope r14d)            ; its bindings, the `env` of `minimal.rs`: a list of `(name . value)`
  (define stack r15d)            ; the values, as a list with the top first
  (define free r12d)             ; the address of the next cell
  (define depth r10d)            ; how deep in lists the reader or the printer is

  (define waiting (rbp 0))       ; a list of the `code` and `scope` of each body that waits for a call
  (define calls (rbp 4))         ; how many bodies wait
  (define answer (rbp 8))        ; a list of what the next `read` gives after a request, or nil
  (define handler (rbp 12))      ; the closure that answers for unbound words, or nil
  (define forms (rbp 16))        ; a list of the forms that are scanned and not yet read
  (define input (rbp 20))        ; a list of the characters not yet read, as untagged code points

  (define source (rbp 24))       ; the file descriptor to read from
  (define past-file (rbp 28))    ; not zero once input has switched from FILE to standard input
  (define at-start (rbp 32))     ; 1 until the source has given a character
  (define input-next (rbp 36))   (define input-end (rbp 40))   ; the bytes not yet decoded

  (define heap-end (rbp 44))     (define other-end (rbp 48))   ; how far each half of the heap is mapped
  (define collect-at (rbp 52))   ; the value of `free` at which to collect

  ; A buffer is two variables: where its next byte goes, and the end of its mapped memory. The buffer
  ; `names` holds the atoms, and `new-atom` is the one being spelled. In the buffer `output`, `ready`
  ; is the end of the last value that was printed completely.
  (define names (rbp 56))        (define names-end (rbp 60))    (define new-atom (rbp 64))
  (define output (rbp 68))       (define output-end (rbp 72))   (define ready (rbp 76))
  (define failing (rbp 80))      ; 1 once an error is being reported

  ; The reader and the printer recurse on the processor's stack, so their depth needs a limit. Forsp's
  ; call stack is in the heap, and its limit only gives endless recursion a message of its own.
  (define max-nesting 1000)      (define max-waiting 4000000)
) $state
