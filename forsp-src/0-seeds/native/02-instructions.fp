;;; An assembler: instructions
;
; Only the instructions that the seed needs, and how each becomes bytes:
;
;     REX        opcode     ModRM          displacement   immediate
;     0100WR0B   1-2 bytes  mm rrr bbb     1 byte         1 or 4 bytes
;
; In the ModRM byte, `rrr` is a register or an extension of the opcode. `bbb` is a register if `mm` is
; 11, and the base register of a memory operand if `mm` is 01. The REX prefix is written only if one
; of its bits is needed: W for 64-bit operands, and R and B as the fourth bits of `rrr` and `bbb`. A
; memory operand is 32 bits wide unless a register operand says otherwise.
;
; The size of an instruction never depends on a label, so two passes are enough. A jump reaches 127
; bytes unless it says `near`, as in `(jmp near far-away)`.

; Each mnemonic has a list of forms, and the first that fits the operands is taken. A form is the
; kinds of its operands and then its encoding, in the notation of Intel's manual: `/r` is ModRM with
; the `reg` operand in `rrr`, `/0` is ModRM with that digit there, and `+r` adds a register's number
; to the opcode.
'((mov   ((r/m reg) 0x89 /r) ((reg mem) 0x8B /r) ((al byte) 0xB0) ((mem al) 0x88 /0)
         ((reg32 imm32) 0xB8 +r) ((r/m imm32) 0xC7 /0))
  (movzx ((reg mem) 0x0F 0xB6 /r))   (lea ((reg mem) 0x8D /r))   (xchg ((r/m reg) 0x87 /r))
  (push  ((reg64) 0x50 +r))          (pop ((reg64) 0x58 +r))
  (add   ((r/m reg) 0x01 /r) ((r/m imm8) 0x83 /0) ((r/m imm32) 0x81 /0))
  (sub   ((r/m reg) 0x29 /r) ((r/m imm8) 0x83 /5) ((r/m imm32) 0x81 /5))
  (and   ((r/m reg) 0x21 /r) ((r/m imm8) 0x83 /4) ((r/m imm32) 0x81 /4))
  (or    ((r/m reg) 0x09 /r) ((r/m imm8) 0x83 /1))
  (xor   ((r/m reg) 0x31 /r))    (sbb   ((r/m reg) 0x19 /r))
  (cmp   ((r/m reg) 0x39 /r) ((reg mem) 0x3B /r) ((al byte) 0x3C)
         ((r/m imm8) 0x83 /7) ((eax imm32) 0x3D) ((r/m imm32) 0x81 /7))
  (test  ((r/m reg) 0x85 /r) ((r/m imm32) 0xF7 /0))
  (inc   ((r/m) 0xFF /0))        (dec   ((r/m) 0xFF /1))        (neg   ((r/m) 0xF7 /3))
  (shl   ((r/m byte) 0xC1 /4))   (shr   ((r/m byte) 0xC1 /5))   (sar   ((r/m byte) 0xC1 /7))
  (div   ((r/m) 0xF7 /6))        (imul  ((reg r/m imm8) 0x6B /r))
  (call  ((rel32) 0xE8))         (ret   (() 0xC3))              (syscall (() 0x0F 0x05))
  (jmp   ((reg64) 0xFF /4) ((rel8) 0xEB) ((near rel32) 0xE9))
  (je    ((rel8) 0x74) ((near rel32) 0x0F 0x84))   (jne ((rel8) 0x75) ((near rel32) 0x0F 0x85))
  (jz    ((rel8) 0x74) ((near rel32) 0x0F 0x84))   (jnz ((rel8) 0x75) ((near rel32) 0x0F 0x85))
  (jb    ((rel8) 0x72))   (jae ((rel8) 0x73))   (ja  ((rel8) 0x77) ((near rel32) 0x0F 0x87))
  (jl    ((rel8) 0x7C))   (jg  ((rel8) 0x7F))   (js  ((rel8) 0x78) ((near rel32) 0x0F 0x88))
  (jo    ((rel8) 0x70))   (jno ((rel8) 0x71))   (jnc ((rel8) 0x73))   (jns ((rel8) 0x79))
  (rep-stosd (() 0xF3 0xAB))   (repe-cmpsb (() 0xF3 0xA6))   (repne-scasb (() 0xF2 0xAE)))
($row ^row cdr ($form ^form cdr ^hexadecimal map ^form car cons) map ^row car cons) map $mnemonics

'(/0 /1 /2 /3 /4 /5 /6 /7) 0 8 range zip $opcode-digits

; An instruction is encoded as a list of fields. A field is a finished byte, or else `(kind . value)`,
; whose value may be a label. These are the kinds, each with its size and the range that it holds.
'((byte 1 0 255) (ascii 1 0 127) (imm8 1 -128 127) (rel8 1 -128 127) (word 2 0 65535)
  (imm32 4 -2147483648 2147483647) (rel32 4 -2147483648 2147483647) (quad 8 0 9223372036854775807))
$field-kinds

; ( kind operand -- flag ) holds if the operand is of that kind. A kind such as `near` or `al` matches
; only that same atom.
($operand $kind
  ^operand register? (
    ^kind 'reg eq (^kind 'r/m eq) or
    (^kind ^operand register-bits 32 eq 'reg32 'reg64 ifelse eq) or
    (^kind 'eax eq (^operand ^registers 'eax find cdr eq) and) or)
  (^operand pair?) (^kind 'r/m eq (^kind 'mem eq) or) elif
  (^kind 'imm8 eq) (^operand number? (^operand -128 >=) and (^operand 127 <=) and) elif
  (^kind ^operand eq (^field-kinds ^kind find pair?) or) ifelse
) $suits?

; ( kinds operands -- flag )
($all-suit? $operands $kinds
  ^kinds nil? (^operands nil?) or (^kinds ^operands eq)
  (^kinds car ^operands car suits? (^kinds cdr ^operands cdr all-suit?) and) ifelse
) rec $all-suit?

; ( places test -- operand ) gives the operand of the first place, `(kind . operand)`, that passes the
; test. If none does, it gives `eax`, whose number 0 sets no bit in the encoding.
(filter $found  ^found nil? (^registers car cdr) (^found car cdr) ifelse) $pick

(register-number 7 bit-and) $low-bits   (register-number 3 >>) $high-bit

; The next two words add to a list of fields that has the last field first.

; ( fields wide? reg r/m -- fields )
($r/m $reg $wide?
  ^wide? 8 0 ifelse  ^reg high-bit 2 << +  ^r/m high-bit + $bits
  ^bits 0 eq (64 ^bits + cons) unless
) $add-rex

; ( fields rrr r/m -- fields ). The mode `mm` is 11 (192) for a register and 01 (64) for memory. A
; base whose `bbb` is 100, `rsp` or `r12`, needs a SIB byte: 36 means that same base and no index.
($r/m $rrr  ^r/m low-bits $bbb
  ^r/m register? 192 64 ifelse  ^rrr 3 << + ^bbb + cons
  ^r/m memory? (^bbb 4 eq (36 cons) when  ^r/m displacement 'imm8 cons cons) when
) $add-modrm

; ( operands form wide? -- fields )
($wide? $form $operands  ^form car ^operands zip $places
  ^places (car 'reg eq) pick $reg
  ^places ($place ^place cdr pair? (^place car 'reg eq not) and) pick $r/m
  '()  ^wide? (^form car car 'reg64 eq not) and ^reg ^r/m add-rex
  ^form cdr ($part
    ^part number? (^part cons)
    (^part '+r eq) ($fields ^fields cdr  ^fields car ^r/m low-bits + cons) elif
    (^part '/r eq) (^reg low-bits ^r/m add-modrm) elif
    (^opcode-digits ^part find cdr ^r/m add-modrm) ifelse
  ) each
  ^places ($place ^place cdr pair? (^field-kinds ^place car find nil?) or (^place cons) unless) each
  reverse
) $encode

; ( source names -- fields )
($names $source
  ^mnemonics ^source car find $row  ^row nil? ('(unknown instruction:) ^source complain) when
  ^source cdr (^names operand) map $operands
  ^operands ^register? filter ^register-bits map $widths
  ^row cdr (car ^operands all-suit?) filter $forms
  ^forms nil? (^widths (^widths car eq not) any?) or ('(wrong operands:) ^source complain) when
  ^operands ^forms car  ^widths pair? (^widths car 64 eq) and  encode
) $instruction
