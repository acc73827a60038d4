;;; The REPL
;
; A read-eval-print loop on the machine. States are immutable, so undoing an entry that fails just
; means going on with the state from before it. A malformed entry is as simple: the `give-up` callback
; that the front end gets is a continuation, which goes straight on to the next entry and never
; returns.

#use text
#use reader
#use machine
#use evaluator

; ( values -- ) writes the values with a space before each, and a newline.
((32 write-char write) each '() write-line) $write-all

; ( error -- ). A list is shown without its brackets, as `fail` shows it.
($plain? $it ^it plain-pair? (^it cdr plain?) (^it nil?) ifelse) rec $plain?
($error 'error: write  ^error pair? (^error plain?) and (^error) (^error 1 list) ifelse write-all) $show-error
($stack ^stack nil? ('stack write '(is empty)) ('stack: write ^stack reverse) ifelse write-all) $show-stack

($code ^code with-code (dup running?) ^step while) $go   ; ( state code -- state )

; ( state source library-state fetch give-up -- state ) runs one entry, all of which is code. Its
; libraries run in the environment of `library-state`, where they see none of the user's names.
; `quote quote` is appended so that the entry's bindings are kept, as in the evaluator's `resume`.
($give-up $fetch $fresh $source $state  ^state 'literals? '() state-get $literals?
  ^source ^literals? 't ^give-up read-source $_ $code $wishes
  ^wishes ^fetch ^give-up libraries $variations $borrows? $binding $loading
  ^variations pair? ('(`#with` works in a file, and at the prompt of `forsp`) message give-up) when
  ^state ^fresh state-env with-env  ^borrows? (^fresh state-stack car give) when  ^loading go
  ^state state-env with-env  ^binding ^code '(quote quote) 3 list flat go
  'literals?  ^literals? (^wishes wants-literals?) or  state-put
) $run-entry

; ( fetch -- ) is the loop. It reads entries until the input ends, and asks for another line while a
; list is still open.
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
