;;; Lisp: the reader
;
; The small Lisp of Albert van der Horst's forthlisp, which builds on Mark Probst's, here with
; lexical scope and tail calls. The program is read into forms, each form is analysed once into a
; Forsp closure, and the closure is run.
;
; Lisp's nil, pairs, numbers and symbols are Forsp's own, so reading is only a matter of syntax.

'((blank 32 10 9 13 12 11 160 8199 8203 8239) (open 40) (close 41) (quote 39) (comment 59))
'word classifiers $next-class $class-of

; ( place message -- )
($message $place ^message ^program ^place line-at line-label cons fail) $misread

; ( text -- text ) skips blanks and comments.
($skip-blanks $text  ^text next-class $class
  ^class 'blank eq   (^text cdr skip-blanks) (
  ^class 'comment eq (^text ($char ^char 10 eq (^char 13 eq) or not) span drop skip-blanks)
                     ^text
  ifelse) ifelse
) rec $skip-blanks

; atom = [+-] digits | symbol
; ( text -- text form )
($place  ^place (class-of 'word eq) span $token
  ^token car 45 eq $negative?
  ^negative? (^token car 43 eq) or (^token cdr) ^token ifelse $unsigned
  ^unsigned digits? (
    ^unsigned ^negative? decimal $number
    ^number nil? (^place ^token quoted '(_ does not fit in 64 bits) fill-in misread) ^number ifelse
  ) (^token intern) ifelse
) $read-atom

; ( text -- flag ): does a dot stand here by itself?
($text ^text car 46 eq (^text cdr next-class 'word eq not) and) $at-dot?

; ( -- message ). No atom can be written with a bracket in it, so it is spelt out.
('(40) quoted '(this _ is never closed) fill-in) $never-closed

; list = "(" form … [form "." form] ")"
; ( place read-form -- text list )
($read-form $place
  ($more $items skip-blanks $text
    ^text nil?           (^place never-closed misread) (
    ^text car 41 eq      (^text cdr ^items reverse) (
    ^text at-dot? not    (^text read-form $item ^items ^item cons more) (
      ^text cdr read-form $tail skip-blanks $rest
      ^rest nil? (^place never-closed misread) when
      ^items pair? (^rest car 41 eq) and (^rest cdr ^items ^tail pour)
        (^text '(a dot must stand before the last item of a list) misread) ifelse
    ) ifelse) ifelse) ifelse
  ) rec $more
  ^place cdr '() more
) $read-list

; form = list | "'" form | atom
; ( text -- text form )
($read-form skip-blanks $text  ^text next-class $class
  ^class 'word eq  (^text read-atom) (
  ^class 'open eq  (^text ^read-form read-list) (
  ^class 'quote eq (^text cdr read-form $form '() ^form cons 'quote cons) (
  ^class 'close eq (^text '(41) quoted '(unexpected _) fill-in misread)
                   (^text '(the program ends where a form should begin) misread)
  ifelse) ifelse) ifelse) ifelse
) rec $read-form

; ( text -- forms )
($read-forms skip-blanks $text
  ^text nil? '() (^text read-form $form read-forms ^form cons) ifelse
) rec $read-forms
