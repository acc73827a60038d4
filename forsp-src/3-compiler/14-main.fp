;;; The compiler as a program
;
; It writes C to standard output. Its input is an order, as four forms, and then the text of the runtime:
;
;     (internal trusted)    the options that hold
;     1073741824            the program's memory limit, in bytes
;     (1 print)             its code
;     (97 32 98)            the text that followed the code, for it to `read`
;
; In that last list, -2 separates one text from the next. Other negative numbers mean something to the
; runtime: `GUEST`, `TABLES` and `ARGUMENTS`. With the option `carries`, the text goes on in the lines
; after the order, up to and including one that is `==> end <==`.

read $options  read $memory  read $program  read $data  read-line drop drop

'(61 61 62 32 101 110 100 32 60 61 61) $last-line

; ( -- text )
($on read-line $more? $line
  ^line  ^more? (^line ^last-line equal? not) and ^on '() ifelse 10 cons  append
) rec $carried

^options ^memory ^program  ^data ^options 'carries member? (carried append) when
((read-line) (write-line) while drop) write-c
