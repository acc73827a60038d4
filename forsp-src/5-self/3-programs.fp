;;; From a text to a program
;
; The front end's last step puts a program's code after its libraries, and with `#with`, puts the whole
; on the machine. The result is one list of plain Forsp. If it *borrows*, it is to find
; `evaluator-parts` on the stack.

#use text
#use reader

; ( source literals? bare? give-up -- wishes code data ). With `literals?` the text may hold them in any
; case, and with `bare?` it is code from start to end.
($give-up $bare? $literals? $source  ^source ^give-up complainer $complain
  ^source ^complain read-header $wishes $rest
  ^wishes  ^rest  ^literals? (^wishes wants-literals?) or ^complain item-reader
  ^bare? (all-forms '()) ^read-program ifelse
) $read-source

; ( wishes fetch give-up -- loading binding borrows? variations ). The code `loading` leaves the values
; of the libraries' words, and `binding` names them. The variations are the wishes that are still open.
($give-up $fetch $wishes  '() ^wishes '() '(#use) ^give-up cons ^fetch cons load latest $imports $units
  ^units reverse ^unit-wishes map flat ^wishes append (using? not) filter $variations
  ^units ^borrower assoc pair? $borrows?
  ^variations pair? '('() $#library) '('#once cswap) ifelse  ^borrows? '($#evaluator) '() ifelse
  ^units running  ^imports fetching  4 list flat $body
  ^units nil? '() (^body 'force 2 list) ifelse  ^imports binding  ^borrows?  ^variations
) $libraries

; ( code borrows? variations fetch give-up -- code ) runs the code on the machine.
($give-up $fetch $variations $borrows? $code  '(#use #with) ^give-up cons ^fetch cons $world
  '(evaluator machine varied) (spelling '(() ()) swap cons '#use cons) map $ours
  '() ^ours '() ^world load $imports $units
  '($#evaluator)  ^units running  ^imports fetching  ^imports binding  '(^step $#step ^check-closure $#check)
  ^units ^variations '() ^world load drop dup length ^units length - take running
  ^borrows? '(lending-env) '(base-env '()) ifelse  'quote ^code 2 list  '(start ^#step run)  9 list flat
) $on-the-machine

; ( wishes code bind fetch give-up -- code borrows? takes-args? ). If the program or a library uses
; `args`, the code `bind` is to leave their value.
($give-up $fetch $bind $code ^fetch ^give-up libraries $variations $borrows? $binding $loading
  ^loading ^binding ^code 3 list flat $code  ^code 'args uses? $takes-args?
  ^takes-args? (^bind '($args) ^code 3 list flat) (^code) ifelse
  ^variations nil? (^borrows?) (^borrows? ^variations ^fetch ^give-up on-the-machine 't) ifelse  ^takes-args?
) $assemble
