;;; The native seed: its memory and registers
;
; The seed is a static ELF file. It uses no library, and asks Linux for six things: `open`, `read`,
; `write`, `mmap`, `rt_sigprocmask` and `exit`. All of its memory lies below 2 GB, at fixed addresses:
;
;     0x00400000   this file
;     0x00401000   a buffer for input
;     0x00410000   the hash table of the atoms
;     0x00470000   the variables, and beneath them the processor's stack
;     0x00480000   output that is not yet written    ┐
;     0x20000000   the atoms                         │ each grows by a megabyte at a time,
;     0x40000000   one half of the heap              │ until it would reach the next
;     0x60000000   the other half                    ┘
;
; The calling convention: a routine takes its operand in `eax` and a second one in `edx`, and returns
; its result in `eax`. It preserves `ebx`, and may change `eax`, `ecx`, `edx`, `esi`, `edi`, `r8`,
; `r9` and `r11`, unless its comment says otherwise. A routine whose name ends in `?` answers in the
; flags, where "equal" means yes. The other registers hold the state of the run, and get their names
; in `06-state.fp`.

'((note A seed for x86-64 Linux. The Forsp program in the folder native prints this listing.)
  (define input-buffer 0x401000)    (define input-size 0xF000)
  (define buckets 0x410000)         (define bucket-count 0x10000)
  (define variables 0x470000)       (define output-buffer 0x480000)   (define loaded-end 0x500000)
  (define atom-space 0x20000000)    (define heap 0x40000000)          (define other-heap 0x60000000)
  (define megabyte 0x100000)        (define within-space 0x1FFFFFFF)

file-start
  (db 0x7F) (ascii (ELF)) (db 2 1 1 0) (dq 0)   ; 64 bits, little-endian, version 1
  (dw 2 62) (dd 1)                              ; an executable for x86-64
  (dq start) (dq 64) (dq 0) (dd 0)              ; where to start; the program header; no sections
  (dw 64 56 1) (dw 0 0 0)                       ; the sizes of the two headers; one segment

  ; The one segment is this file, and zeros after it to make up a megabyte.
  (dd 1 7) (dq 0)                               ; load it to read, write and run, from offset 0
  (dq file-start) (dq file-start)               ; its address
  (dq (- file-end file-start)) (dq megabyte)    ; its size in the file, and in memory
  (dq 4096)                                     ; its alignment

  ; A string is UTF-8 that ends with a byte which UTF-8 never uses.
  (define end-mark 0xFF)
  (macro (string words) (ascii words) (db end-mark))

  ; An error is a call that never returns, followed by its message, so the return address points at
  ; the message. `error-showing` also prints the value in `ebx` after the message.
  (macro (error words) (call fail) (string words))
  (macro (error-showing words) (call fail-showing) (string words))
) $executable
