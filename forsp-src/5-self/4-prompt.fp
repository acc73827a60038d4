;;; The prompt
;
; A read-eval-print loop on the machine. A state never changes, so to undo an entry that fails is just
; to go on with the state from before it. Giving up on a malformed entry is as simple: the word that
; the front end calls for that goes straight on to the next entry, and never returns.

#use text
#use reader
#use machine
#use evaluator

; ( values -- ) writes them with a space before each, and a newline.
((32 write-char write) each '() write-line) $write-all

; ( error -- ). A list is shown without its brackets, as `fail` shows it.
($plain? $it ^it plain-pair? (^it cdr plain?) (^it nil?) ifelse) rec $plain?
($error 'error: write  ^error pair? (^error plain?) and (^error) (^error 1 list) ifelse write-all) $show-error
($stack ^stack nil? ('stack write '(is empty)) ('stack: write ^stack reverse) ifelse write-all) $show-stack

($code ^code with-code (dup running?) ^step while) $go   ; ( state code -- state )

; ( state source library-state fetch give-up -- state ) runs an entry, which is code from start to end.
; Its libraries run where they see none of the user's names. Two more forms at its end keep its
; bindings, as in `resume`.
($give-up $fetch $fresh $source $state  ^state 'literals? '() state-get $literals?
  ^source ^literals? 't ^give-up read-source $_ $code $wishes
  ^wishes ^fetch ^give-up libraries $variations $borrows? $binding $loading
  ^variations pair? ('(`#with` works in a file, and at the prompt of `forsp`) message give-up) when
  ^state ^fresh state-env with-env  ^borrows? (^fresh state-stack car give) when  ^loading go
  ^state state-env with-env  ^binding ^code '(quote quote) 3 list flat go
  'literals?  ^literals? (^wishes wants-literals?) or  state-put
) $run-entry

; ( fetch -- ) takes entries until the input ends.
($fetch  lending-env '() start $fresh  '<entry> spelling $name
  ^fresh '() with-stack '() ($ask $begun $state
    ^begun nil? 'forsp> '...... ifelse write 32 write-char
    read-line $more? $line  ^begun ^line '(10) 3 list flat $text
    ^more? ('() write-line  ^begun pair? (^unclosed intern show-error) when  0 exit) unless
    ^text skip-blanks nil? (^state '() ask) (
      ^state ^text ^name cons ^fresh ^fetch ($message
        ^message ^name starts-with? (^message ^unclosed ends-with?) and
          (^state ^text ask) (^message intern show-error ^state '() ask) ifelse
      ) run-entry $after
      ^after failed? (^after state-error show-error ^state)
                     (^after finish dup state-stack cdr with-stack dup state-stack show-stack) ifelse
      '() ask
    ) ifelse
  ) Y
) $prompt
