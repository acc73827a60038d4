;;; Counting calls
;
; `#with profile` changes nothing of what a program means. It only looks at each form before `step`
; handles it, and counts in the variation's data.

#use machine
#use dictionary
#use text

;; profile ( -- ) special
;; After the program's output, prints how often the program's own code called each word, the most
;; first. The `push` and `pop` of `^x` and `$x` are left out, and so are names that begin with `#`.
;;   1 dup dup + + print  prints  3 2 + 2 dup 1 print
;;   (1 +) $up  '(1 2 3) ^up map  prints  3 + 1 map

('counts '() state-get) $counts

; ( state -- state ) counts the next form, if it is a word.
($state  ^state state-code $code  ^code pair? (^code car) '() ifelse $form
  ^state
  ^form atom? ('(quote push pop) ^form member? not) and (^state ^state state-env own?) and (
    'counts  ^state counts ^form  ^state counts ^form 0 dict-get 1 +  dict-put  state-put
  ) when
) $count

; ( state -- state ) prints the counts, and starts them afresh for the next entry at the prompt.
($state  ^state counts $counts
  (^counts swap 0 dict-get) $times
  ^counts dict-keys (spelling '(35) starts-with? not) filter
  (spelling swap spelling swap text<) sort  (times swap times <) sort
  ($word ^word times write 32 write-char ^word print) each
  ^state 'counts '() state-put
) $report

(^report at-end $step (count step))
