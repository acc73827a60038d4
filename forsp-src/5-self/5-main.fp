;;; `forsp-self`
;
; The command. It comes after the compiler's files, and the text after it holds the libraries, the
; variations and the C runtime, each under a line `==> path <==`. Its first `read` gives its arguments,
; or on a seed, which has neither arguments nor files, the atom `seed`.
;
; Three requests are for this program alone, and only the C runtime answers them; see `09-requests.c`.

read $arguments

; The carried files, each as `(key . lines)`, where the key is the atom of its path. 61 61 62 is `==>`.
($line ^line '(61 61 62 32) starts-with? (^line 4 skip reverse 4 skip reverse intern) '() ifelse) $key-in
($on read-line drop $line  ^line key-in $key  ^key nil? (on ^line cons) (^key '()) ifelse) rec $to-next-key
to-next-key drop ($on $key ^key 'end eq '() (to-next-key $lines on ^lines ^key cons cons) ifelse) Y $carried

; ( path -- text flag ) is the front end's `fetch`.
($path  ^carried ^path intern assoc $file
  ^file pair? (^file cdr reverse '() ($line $text ^line ^text 10 cons append) fold 't)
  (^arguments 'seed eq not ('readable ^path 2 list request read) and) (^path read-file 't) elif
  ('() '()) ifelse
) $find-file

; ( status -- ) is that of any error from now on. A wrong call has 2.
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

; ( path bind -- code data borrows? takes-args? ). The code `bind` leaves the program's arguments.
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

; ( path -- ) writes a program as C. In its text, -4 stands for the arguments, and -2 ends that part.
('(read) read-whole $takes-args? $borrows? $data $code
  ^borrows? '(files lends) '(files) ifelse  1073741824  ^code  ^takes-args? '(-4 -2) '() ifelse ^data append
  (^carried (car spelling '.c spelling ends-with?) filter (cdr ^write-line each) each) write-c
) $emit-c

; What the call asks for.
^arguments pair? (^arguments car intern) '() ifelse $first
'(run test check diff trace book build link) $commands-of-forsp
^first nil?  ('(Forsp, in Forsp. Ctrl-D leaves.) say-line  ^find-file prompt)
('(--help -h) ^first member?)                                 (^usage ^say-line each) elif
(^first '--emit-c eq (^arguments length 2 eq) and)            (^arguments 1 nth emit-c) elif
(^first '- eq not (^arguments car '(45) starts-with?) and)    (^first wrong-call) elif
(^commands-of-forsp ^first member? (^arguments cdr pair?) and) (^first wrong-call) elif
(^arguments car ^arguments cdr run-file) ifelse
