;;; The native seed: the listing
;
; Prints the assembled seed as `native.hex`. Each line has the bytes of one instruction, and then a
; comment with its address and its source. Without the comments, the bytes are the executable.
;
;                             # 400240 car-of:
;     89 C1                   # 400240   (mov ecx eax)

; The sixteen digits, as a tree in which each bit of a number picks a branch, the lowest bit first.
'((((0 8) (4 C)) ((2 A) (6 E))) (((1 9) (5 D)) ((3 B) (7 F)))) $digit-tree

; ( n -- rest digit ) takes the lowest four bits off a number, with no division.
($tree push $bits  ^bits cdr  ^tree car ^tree cdr car ^bits car cswap $_) $branch
(^digit-tree branch branch branch branch) $low-digit

; Runs of spaces are kept as atoms, since a seed writes an atom faster than a text.
(0 swap range (drop 32) map intern) $blanks
1 blanks $blank   0 8 range dup (8 swap - 3 * blanks) map zip $padding

; ( n size -- ) writes `size` bytes of a number in hexadecimal, little-endian.
($write-bytes $size
  low-digit $low low-digit write ^low write ^blank write
  ^size 1 eq ^drop (^size 1 - write-bytes) ifelse
) rec $write-bytes

; ( line -- )
($line  ^line line-source $source
  ^source 'note begins? (10 write-char) when
  ^line line-fields ($field ^field cdr ^field car write-bytes) each
  ^padding ^line line-end ^line line-address - find $row  ^row nil? (^row cdr write) unless
  '# write ^blank write
  ^line line-address '() '(1 2 3 4 5 6) ($_ $digits low-digit ^digits swap cons) each ^write each drop
  ^blank write  ^source atom? (^source write ': print) (^blank write ^blank write ^source print) ifelse
) $print-line

^executable ^values ^state ^collector ^characters ^reader ^printer ^evaluation ^primitives ^requests
^starting 11 list '() ^append fold 4194304 assemble ^print-line each
