;;; Errors in a guest's own terms
;
; A message is a list of atoms, written as a template in which each `_` stands for a value.

; ( value … template -- message ) takes one value for each `_`, the last from the top of the stack.
($template
  '()  ^template reverse ($word $message
    ^word '_ eq () (^word) ifelse $part  ^message ^part cons
  ) each
) $fill-in

; ( value … template -- ) ends the program with status 1.
(fill-in fail) $complain

; ( text -- atom ) puts the text in backquotes (96), cut to 60 characters.
($text
  ^text 60 take  ^text 60 skip nil? '(96) '(46 46 46 96) ifelse append  96 cons intern
) $quoted

; ( text place -- number ) is the line on which `place`, a tail of `text`, begins. A line may end
; in LF, CR LF or CR.
($place $text
  ($count $line $text
    ^text ^place eq (^text nil?) or ^line (
      ^text car $char  ^text cdr $rest
      ^char 13 eq (^rest pair? (^rest car 10 eq) and not) and $lone-return?
      ^rest  ^char 10 eq ^lone-return? or (^line 1 +) ^line ifelse  count
    ) ifelse
  ) rec $count
  ^text 1 count
) $line-at

; ( number -- atom ) makes the start of a message, such as `line 7:`.
($line 'line spelling ^line digits 32 cons append '(58) append intern) $line-label
