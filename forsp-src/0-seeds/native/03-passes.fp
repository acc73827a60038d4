;;; An assembler: the two passes
;
; A program is a list. An atom in it is a label, and a list is an instruction or one of these:
;
;     (define name operand)          gives a name to any operand, for the lines after it
;     (macro (name a b) line …)      makes `(name x y)` stand for the lines, with x for a and y for b
;     (db 1 2) (dw …) (dd …) (dq …)  numbers of 1, 2, 4 and 8 bytes; `(- a b)` is a difference
;     (ascii (some words))           the words, with spaces between and without quotation marks
;     (align 5)                      zeros, until the address is 5 more than a multiple of 8
;     (note some words)              nothing but a comment in the listing
;
; The first pass encodes each line and gives it an address. The second replaces labels by addresses.

; ( source name -- flag )
($name $source ^source pair? (^source car ^name eq) and) $begins?

; ( tree table -- tree ) replaces a macro's parameters by its arguments.
($substitute $table $tree
  ^tree pair? (^tree (^table substitute) map)
  (^table ^tree find $row  ^row nil? (^tree) (^row cdr) ifelse) ifelse
) rec $substitute

; ( program -- sources ) replaces each use of a macro by its lines.
($program
  ^program ('macro begins?) filter '() ($macro ^macro cdr ^macro second car enter) fold $macros
  ($expand $source   ; ( sources source -- sources ), the last first
    ^source pair? (^macros ^source car find) '() ifelse $row
    ^row nil? (^source 'macro begins? (^source cons) unless)
    (^row second length ^source length eq not) ('(wrong operands:) ^source complain) elif
    (^row cdr cdr  ^row second cdr ^source cdr zip substitute  ^expand each) ifelse
  ) rec $expand
  ^program '() ^expand fold reverse
) $expand-macros

; A line is a record of its source, its fields, its address, and the address of the next line.
($end $address $fields $source '() ^end cons ^address cons ^fields cons ^source cons) $line
^car $line-source   ^second $line-fields   ^third $line-address   (cdr third) $line-end

($field ^field number? 1 (^field-kinds ^field car find second) ifelse) $field-size

; ( words -- text )
('() (spelling 32 cons append) fold cdr (34 eq not) filter) $spell-out

; ( source names address -- fields )
($address $names $source  ^source car $head
  '((db byte) (dw word) (dd imm32) (dq quad)) ^head find $data
  ($item ^item '- begins? (^item) (^item ^names operand) ifelse ^data second cons) $datum
  ^data pair? (^source cdr ^datum map)
  (^head 'ascii eq) (^source second spell-out ('ascii cons) map) elif
  (^head 'align eq) (0 ^source second ^names operand ^address - 7 bit-and range (drop 0) map) elif
  (^head 'define eq (^head 'note eq) or) '() elif
  (^source ^names instruction) ifelse
) $fields

; ( sources origin -- labels lines ). The tables of labels and names, and the current address, are
; threaded through `map` on the stack.
($origin $sources
  '() ^registers ^origin ^sources ($source $address $names $labels
    ^source pair? (^source ^names ^address fields) '() ifelse $fields
    ^address ^fields 0 (field-size +) fold + $end
    ^labels ^source atom? (^address ^source enter) when
    ^names ^source 'define begins? (^source third ^names operand ^source second enter) when
    ^end  ^source ^fields ^address ^end line
  ) map $lines $_ $names $labels
  ^names (car $name ^labels ^name find nil? ('(duplicate name:) ^name complain) unless) each
  ^labels ^lines
) $first-pass

; ( value labels -- number )
($evaluate $labels $value
  ^value number? (^value)
  (^value '- begins?) (^value second ^labels evaluate  ^value third ^labels evaluate  -) elif
  (^labels ^value find $row  ^row nil? ('(unknown label:) ^value complain) (^row cdr) ifelse) ifelse
) rec $evaluate

; ( field line labels -- field ) resolves a field to `(size . number)`. A jump's offset is relative to
; the next line.
($labels $line $field
  ^field number? (^field 1 cons) (
    ^field-kinds ^field car find $kind
    ^field cdr ^labels evaluate  ^kind car 'rel8 eq (^kind car 'rel32 eq) or (^line line-end -) when $n
    ^n ^kind third < (^n ^kind cdr third >) or ('(out of range:) ^line line-source complain) when
    ^n ^kind second cons
  ) ifelse
) $resolve

; ( program origin -- lines ), where every field is resolved.
($origin expand-macros ^origin first-pass $lines $labels
  ($line ^line line-fields (^line ^labels resolve) map) $resolved
  ^lines ($old ^old line-source ^old resolved ^old line-address ^old line-end line) map
) $assemble
