;;; `forsp-self`
;
; The command line. This file is linked after the compiler's files. The input that follows the program
; carries the libraries, the variations and the C runtime, each under a line `==> path <==`. The first
; `read` gives the command's arguments. On a seed, which has neither arguments nor files, it gives the
; atom `seed` instead.
;
; The requests `readable`, `status` and `unread` exist for this program alone, and only the C runtime
; answers them; see `09-requests.c`.

read $arguments

; The carried files, each as `(key . lines)`, where the key is its path as an atom. The codes 61 61 62
; spell `==>`.
($line ^line '(61 61 62 32) starts-with? (^line 4 skip reverse 4 skip reverse intern) '() ifelse) $key-in
($on read-line drop $line  ^line key-in $key  ^key nil? (on ^line cons) (^key '()) ifelse) rec $to-next-key
to-next-key drop ($on $key ^key 'end eq '() (to-next-key $lines on ^lines ^key cons cons) ifelse) Y $carried

; ( path -- text flag ) is the front end's `fetch`.
($path  ^carried ^path intern assoc $file
  ^file pair? (^file cdr reverse '() ($line $text ^line ^text 10 cons append) fold 't)
  (^arguments 'seed eq not ('readable ^path 2 list request read) and) (^path read-file 't) elif
  ('() '()) ifelse
) $find-file

; ( status -- ) sets the exit status of any later error. A usage error has status 2.
('status swap 2 list request) $fail-with
(2 fail-with fail) $refuse
(intern fail) $give-up
(read-char ($on $char ^char nil? '() (read-char on ^char cons) ifelse) Y) $rest-of-input

'((forsp-self FILE ARG... runs a program, which may use files. The FILE - is standard input.)
  (forsp-self --emit-c FILE writes the program as C.)
  (forsp-self alone is a prompt, which Ctrl-D leaves.)
  (Guest languages, traces, the book and the other commands stay with `forsp`.)) $usage
(message write-line) $say-line
($word '(is not understood here.) ^word spelling about 1 list ^usage ^message map append
  '() ($line $text ^text '(10) ^line 3 list flat) fold cdr intern refuse
) $wrong-call

; ( path bind -- code data borrows? takes-args? ) reads a program and assembles it. The code `bind`
; pushes the program's arguments.
($bind $path
  '(.lisp .scm .ss .om .tbl) (spelling ^path lower-case swap ends-with?) any? (^usage last refuse) when
  2 fail-with  ^path '(45) equal? ^rest-of-input (^path read-file) ifelse ^path cons  1 fail-with
  '() '() ^give-up read-source $data  ^bind ^find-file ^give-up assemble $takes-args? ^data swap ^takes-args?
) $read-whole

; ( path words -- ) runs a program on the evaluator.
($words  ^words 1 take '((45 45)) equal? (^words cdr) (^words) ifelse $words
  'quote ^words 2 list read-whole $takes-args? $borrows? $data $code
  ^words pair? (^takes-args? not) and
    ('(is one word too many: this program takes no arguments) ^words car about intern refuse) when
  'unread ^data 2 list request
  ^borrows? ^lending-env (base-env '()) ifelse ^code resume drop drop
) $run-file

; ( path -- ) writes a program as C. If it uses `args`, its input begins with the number -4, which the
; C runtime reads as the list of arguments. The number -2 separates that from the program's own data.
; The memory limit is 1 GiB (1073741824).
('(read) read-whole $takes-args? $borrows? $data $code
  ^borrows? '(files lends) '(files) ifelse  1073741824  ^code  ^takes-args? '(-4 -2) '() ifelse ^data append
  (^carried (car spelling '.c spelling ends-with?) filter (cdr ^write-line each) each) write-c
) $emit-c

; Dispatch on the first argument.
^arguments pair? (^arguments car intern) '() ifelse $first
'(run test check diff trace book build link) $commands-of-forsp
^first nil?  ('(Forsp, in Forsp. Ctrl-D leaves.) say-line  ^find-file prompt)
('(--help -h) ^first member?)                                 (^usage ^say-line each) elif
(^first '--emit-c eq (^arguments length 2 eq) and)            (^arguments 1 nth emit-c) elif
(^first '- eq not (^arguments car '(45) starts-with?) and)    (^first wrong-call) elif
(^commands-of-forsp ^first member? (^arguments cdr pair?) and) (^first wrong-call) elif
(^arguments car ^arguments cdr run-file) ifelse
