;;; An assembler: operands
;
; The files of this folder, one after another, are a Forsp program that prints `native.hex`: a seed
; for x86-64 Linux, in machine code. The first three are an assembler, the last prints the listing,
; and those between are the seed, in the order of `minimal.rs`. They need only the prelude.
;
; Assembly language is Forsp data. An instruction is a list, with the destination first:
;
;     (mov eax 10)           a number, which may be written 0x0A
;     (mov rax rdx)          registers, of 32 or of 64 bits
;     (mov eax (ebx -3))     memory: a base register, and a displacement of one byte
;     (jmp again)            a label, which stands for its address
;
; A base register is always used at its full 64 bits. Writing to a 32-bit register clears the upper
; half, so for an address below 4 GB either name of the register will do, `ebx` or `rbx`.

; ( words culprit -- ) stops with an error that names the culprit.
($culprit '() ^culprit cons append fail) $complain

; ( rows key -- row ) is `assoc`, tuned with a bare `cswap`, since the assembler spends most of its
; time here.
($search $key $rows
  ((^rows cdr ^key ^search search) (^rows car) ^rows car car ^key eq cswap $_ $next next)
  '() ^rows '() eq cswap $_ $next next
) $search
(^search search) $find

; ( table value name -- table ) adds the row `(name . value)`.
($name $value $table
  ^table ^name find nil? ('(duplicate name:) ^name complain) unless
  ^table ^value ^name cons cons
) $enter

; ( as bs -- pairs ) pairs the items of two lists of equal length.
($zip $bs $as ^as nil? '() (^as cdr ^bs cdr zip  ^bs car ^as car cons  cons) ifelse) rec $zip

(cdr car) $second   (cdr cdr car) $third

; An operand is a number, a label, `(register number bits)` or `(memory number displacement)`.
($kind $first $last '() ^last cons ^first cons ^kind cons) $record
($operand ^operand pair? (^operand car 'register eq) and) $register?
($operand ^operand pair? (^operand car 'memory eq) and) $memory?
^second $register-number   ^third $register-bits   ^third $displacement

; ( table names bits -- table ) adds sixteen registers, in the order of their numbers.
($bits 0 16 range zip ($row ^bits ^row cdr 'register record ^row car enter) each) $add-registers

'() '(eax ecx edx ebx esp ebp esi edi r8d r9d r10d r11d r12d r13d r14d r15d) 32 add-registers
    '(rax rcx rdx rbx rsp rbp rsi rdi r8 r9 r10 r11 r12 r13 r14 r15) 64 add-registers reverse $registers

'x0123456789ABCDEF spelling cdr 0 16 range zip $digit-values

; ( atom -- value ) reads an atom such as 0x7F as a number, and leaves any other as it is.
($atom ^atom spelling $text
  ^text car 48 eq (^text cdr pair?) and (^text second 120 eq) and (
    ^text cdr cdr 0 ($char $high
      ^digit-values ^char find $digit  ^digit nil? ('(not a hexadecimal number:) ^atom complain) when
      ^high 4 << ^digit cdr +
    ) fold
  ) (^atom) ifelse
) $hexadecimal

; ( source names -- operand ) parses an operand. `names` is a table of the registers and the defined
; names.
($operand $names $source
  ^source atom? (^names ^source find $row  ^row nil? (^source hexadecimal) (^row cdr) ifelse)
  (^source number?) (^source) elif
  (^source length 2 eq (^source car ^names operand register?) and)
    (^source second ^names operand  ^source car ^names operand register-number  'memory record) elif
  ('(not an operand:) ^source complain) ifelse
) rec $operand
