;;; Counting calls
;
; `#with profile` does not change the meaning of a program. It only looks at each form before `step`
; handles it, and keeps counts in the variation's data.

#use machine
#use dictionary
#use text

;; profile ( -- ) special
;; After the program's output, prints how often the program's own code called each word, the most
;; first. The `push` and `pop` of `^x` and `$x` are left out, and so are names that begin with `#`.
;;   1 dup dup + + print  prints  3 2 + 2 dup 1 print
;;   (1 +) $up  '(1 2 3) ^up map  prints  3 + 1 map

('counts '() state-get) $counts

; ( state word amount -- state )
($amount $word $state ^state 'counts  ^state counts ^word 0 (^amount +) dict-update  state-put) $add

; ( code -- flag ) recognises `('() $#library …) force`, with which the host loads libraries. That
; `force` is not the program's, so `count` subtracts it in advance.
($code
  ^code car plain-pair? (^code car 5 take '('() $#library) equal?) and (^code cdr 1 take '(force) equal?) and
) $loading?

; ( state -- state ) counts the next form, if it is one of the program's words.
($state  ^state state-code $code  ^state
  ^code nil?                                    ()
  (^code loading?)                              ('force -1 add) elif
  (^code car atom? not ('(quote push pop) ^code car member?) or) () elif
  (^state ^state state-env own?)                (^code car 1 add) elif
                                                () ifelse
) $count

; ( state -- state ) prints the counts, and resets them for the next entry at the REPL.
($state  ^state counts $counts
  (^counts swap 0 dict-get) $calls
  ^counts dict-keys  (calls 0 >) filter  (spelling '(35) starts-with? not) filter
  (spelling swap spelling swap text<) sort  (calls swap calls <) sort
  ($word ^word calls write 32 write-char ^word print) each
  ^state 'counts '() state-put
) $report

(^report at-end $step (count step))
