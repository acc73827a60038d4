;;; Help
;
; The word `help` prints the doc comments of the prelude, which the host hands over as data. Needs
; lists, text and reflection.

; ( words -- ) writes atoms as a line.
($words ^words car write  ^words cdr (32 write-char write) each  '() write-line) $say

; ( modules kind -- ) writes a line for each documented word of that kind, with its first sentence in
; a second column.
($wanted
  (open-module $entries $_ $_
    ^entries ($entry ^entry entry-help $summary $heading
      ^entry entry-kind ^wanted eq (
        '(32 32) write-text  ^heading write
        ^heading spelling length 40 (drop 32 write-char) for
        32 write-char  ^summary print
      ) when
    ) each
  ) each
) $describe

;; help ( -- )
;; Prints the special forms, the primitives and the extra words.
;;   ^help closure?  =>  t
( library $modules
  '(Special forms) say  ^modules 'special describe
  '() write-line
  '(Primitives) say  ^modules 1 take 'public describe
  '() write-line
  '(Extra words, defined in Forsp) say  ^modules cdr 'public describe
) $help
