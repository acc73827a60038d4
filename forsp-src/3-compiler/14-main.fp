;;; The compiler as a program
;
; The compiler writes C to standard output. It reads an order, as four forms, and then the C source of
; the runtime:
;
;     (internal trusted)    the options that hold
;     1073741824            the program's memory limit, in bytes
;     (1 print)             the program's code
;     (97 32 98)            the input that followed the code, as characters, for the program to `read`
;
; In that last list, negative numbers are markers for the runtime:
;
;     -2    separates one input file from the next
;     -3    `TABLES`: rows of Unicode's tables follow
;     -4    `ARGUMENTS`: reading here gives the list of command-line arguments
;     -5    `GUEST`: the program is in a guest language
;
; With the option `carries`, the program's input continues in the lines after the order, up to and
; including the line `==> end <==`.

read $options  read $memory  read $program  read $data  read-line drop drop

'(61 61 62 32 101 110 100 32 60 61 61) $last-line

; ( -- text ) reads the carried lines.
($on read-line $more? $line
  ^line  ^more? (^line ^last-line equal? not) and ^on '() ifelse 10 cons  append
) rec $carried

^options ^memory ^program  ^data ^options 'carries member? (carried append) when
((read-line) (write-line) while drop) write-c
