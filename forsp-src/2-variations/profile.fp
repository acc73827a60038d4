;;; Counting calls
;
; `#with profile` changes nothing of what a program means. It only looks at each form that `step` has
; handled, and counts in the variation's data.

#use machine
#use dictionary
#use text

;; profile ( -- ) special
;; After the program's output, prints how often the program's own code called each word, the most
;; first. The `push` and `pop` of `^x` and `$x` are left out.
;;   1 dup dup + + print  prints  3 2 + 2 dup 1 print
;;   (1 +) $up  '(1 2 3) ^up map  prints  3 + 1 map

('counts '() state-get) $counts

; ( state -- flag ) holds as the code begins with which the host loads libraries.
(state-code 5 take '('() $#library) equal?) $loading?

; ( before after -- state ) counts the form between the two, if it was one of the program's words.
($after $before  ^before state-code $code  ^code pair? (^code car) '() ifelse $form
  ^after
  ^form atom? ('(quote push pop) ^form member? not) and
  (^before ^before state-env own?) and (^after loading? not) and (
    'counts  ^after counts ^form 0 (1 +) dict-update  state-put
  ) when
) $count

; ( state -- state ) prints the counts, and starts them afresh for the next entry at the prompt.
($state  ^state counts $counts
  (^counts swap 0 dict-get) $times
  ^counts dict-keys  (spelling swap spelling swap text<) sort  (times swap times <) sort
  ($word ^word times write 32 write-char ^word print) each
  ^state 'counts '() state-put
) $report

(^report at-end $step (dup step count))
