;;; The compiler as a program
;
; It writes C to standard output. Its input is four forms, and then the text of the runtime:
;
;     (internal trusted)    the options that hold, of:
;                             internal     it may use the library's internal words
;                             trusted      it never uses a bare `push` on an atom
;                             files        it may use files
;                             no-prelude   it starts with the ten primitives alone
;     1073741824            its memory limit, in bytes
;     (1 print)             its code
;     (97 32 98)            the text that followed the code, for it to `read`

read $options  read $memory  read $program  read $data

^options 'internal member? $internal?
^options 'no-prelude member? not $prelude?

^first-state
^prelude? (^internal? load-library) ^primitives ifelse
^options 'trusted member? (^trusted-push swap append) when
^program compile
the-general? (drop ^first-state ^program ^internal? ^prelude? compile-general) when

read-line drop drop
(read-line) (write-line) while drop
^data ^memory ^options 'files member? write-program
