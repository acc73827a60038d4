;;; Om: the reader and the printer
;
;     element   (separator . characters)  or  (operator . characters)  or  an operand
;     operand   (operand form sequence . index)
;
; An operand keeps its contents in whichever normal form was last asked for; `3-forms.fp` explains the
; forms. The reader makes the form `literal`, whose items are elements. Only the form `lexicon` has an
; index.

(sequence 'separator cons) $make-separator   ; ( text -- element )
(sequence 'operator cons) $make-operator     ; ( text -- element )
^car $kind-of  ^cdr $characters  (characters items-of) $text-of

($form cons ^form cons 'operand cons) $make-indexed        ; ( index sequence form -- operand )
($form $items '() ^items ^form make-indexed) $make-operand  ; ( sequence form -- operand )
(cdr car) $form-of  (cdr cdr car) $sequence-of  (cdr cdr cdr) $index-of

(car 'operand eq) $operand?  (car 'operator eq) $operator?  (car 'separator eq) $separator?

(sequence 'literal make-operand) $literal    ; ( elements -- operand )
($element '() ^element cons literal) $enclose   ; ( element -- operand )
(sequence-of no-items?) $empty?              ; ( operand -- flag )

; ( text -- text ). Operators are kept in Unicode's canonical decomposition, NFD. ASCII is in that
; form already.
($text ^text ^ascii? all? ^text (^text nfd) ifelse) $decomposed

'((blank 32 10 9) (open 123) (close 125) (escape 96) (end 0))
'plain classifiers $next-class $class-of

; ( text backward -- text operator ) reads an operator, whose characters so far are in `backward`, in
; reverse. A backquote escapes the next character, and at the end of the input stands for a `}` (125).
($read-operator $backward $text  ^text next-class $class
  ^class 'plain eq (^text cdr ^backward ^text car cons read-operator)
  (^class 'escape eq) (
    ^text cdr $rest
    ^rest next-class 'end eq ('() ^backward 125) (^rest cdr ^backward ^rest car) ifelse
    cons read-operator
  ) elif
  (^text  ^backward reverse decomposed make-operator) ifelse
) rec $read-operator

; ( text -- text elements ) reads up to and including the next unmatched `}`, or to the end.
($read-elements $text  ^text next-class $class
  ($element read-elements ^element cons) $and-rest
  ^class 'end eq     ('() '())
  (^class 'close eq) (^text cdr '()) elif
  (^class 'open eq)  (^text cdr read-elements literal and-rest) elif
  (^class 'blank eq) (^text (class-of 'blank eq) span make-separator and-rest) elif
                     (^text '() read-operator and-rest) ifelse
) rec $read-elements

; ( text -- elements )
(read-elements $elements $_ ^elements) $parse

'(10) make-separator $newline

; ( terms -- elements ) puts each operator that is not first on a new line.
($terms
  ^terms '() ($term $backward
    ^term operator? (^backward pair?) and (^backward ^newline cons) ^backward ifelse ^term cons
  ) fold reverse
) $expression-elements

; ( pairs -- elements ) puts each pair, which is a list of terms, on a line.
( '() ($pair $backward ^pair ^backward nil? '() (^backward ^newline cons) ifelse pour) fold reverse
) $lexicon-elements

; ( operand -- elements ) gives the contents as elements, whatever form they are kept in.
($operand  ^operand sequence-of items-of $items  ^operand form-of $form
  ^form 'literal eq (^items nil?) or ^items
  (^form 'operator eq)               ('() ^items make-operator cons) elif
  (^form 'expression eq)             (^items expression-elements) elif
                                     (^items lexicon-elements) ifelse
) $elements-of

; ( elements add-operator -- text ) prints elements. `add-operator ( text backward -- backward )` adds
; an operator's characters to the output, which is built in reverse.
($add-operator
  ($add $backward
    ^backward ($element $backward
      ^element operand?    (^element elements-of ^backward 123 cons add 125 cons)
      (^element operator?) (^element text-of ^backward add-operator) elif
                           (^element text-of ^backward pour) ifelse
    ) fold
  ) rec $add
  '() add reverse
) $spell

; ( elements -- text ). `printed` escapes special characters with backquotes (96), and `plain-text`
; does not.
(^pour spell) $plain-text
((($char ^char class-of 'plain eq (96 cons) unless ^char cons) fold) spell) $printed
