;;; Pointers: running a program
;
; The program starts in the evaluator's `base-env`, with the five words added. The bindings are boxed,
; so a program may write to those too. The prelude's own words keep their original, unboxed
; environments.

$code

; ( bindings word name -- bindings )
($name dup make-builtin ^name cons cons) $offer

'()
^ptr-state!    'ptr-state!    offer
^ptr-read!     'ptr-read!     offer
^ptr-write!    'ptr-write!    offer
^ptr-to-obj!   'ptr-to-obj!   offer
^ptr-from-obj! 'ptr-from-obj! offer
base-env swap append $bindings

'() ^first-id '() make-memory  '() with-written  't with-truth
^bindings import $env  ^env with-origin
^code import $code $memory

^env ^memory  ^memory ^code items-of  ^eval compute $_ $_
