;;; From a source to a program
;
; The front end's last step puts a program's code after its libraries. If there is a `#with`, it then
; wraps the whole in code that runs it on the machine. The result is one list of plain Forsp. A
; program *borrows* if it uses the evaluator's internals, and then it expects `evaluator-parts` on the
; stack.

#use text
#use reader

; ( source literals? bare? give-up -- wishes code data ) parses a source. `literals?` allows text
; literals even without `#use text`, and `bare?` says that all of the source is code.
($give-up $bare? $literals? $source  ^source ^give-up complainer $complain
  ^source ^complain read-header $wishes $rest
  ^wishes  ^rest  ^literals? (^wishes wants-literals?) or ^complain item-reader
  ^bare? (all-forms '()) ^read-program ifelse
) $read-source

; ( wishes fetch give-up -- loading binding borrows? variations ). The code `loading` runs the
; libraries and leaves the values that they export, and the code `binding` binds those to their names.
; `variations` lists the `#with` wishes, which are not loaded yet.
($give-up $fetch $wishes  '() ^wishes '() '(#use) ^give-up cons ^fetch cons load latest $imports $units
  ^units reverse ^unit-wishes map flat ^wishes append (using? not) filter $variations
  ^units ^borrower assoc pair? $borrows?
  ^variations pair? '('() $#library) '('#once cswap) ifelse  ^borrows? '($#evaluator) '() ifelse
  ^units running  ^imports fetching  4 list flat $body
  ^units nil? '() (^body 'force 2 list) ifelse  ^imports binding  ^borrows?  ^variations
) $libraries

; ( code borrows? variations fetch give-up -- code ) generates code that loads the machine and the
; variations, and runs `code` on them.
($give-up $fetch $variations $borrows? $code  '(#use #with) ^give-up cons ^fetch cons $world
  '(evaluator machine varied) (spelling '(() ()) swap cons '#use cons) map $ours
  '() ^ours '() ^world load $imports $units
  '($#evaluator)  ^units running  ^imports fetching  ^imports binding  '(^step $#step ^check-closure $#check)
  ^units ^variations '() ^world load drop dup length ^units length - take running
  ^borrows? '(lending-env) '(base-env '()) ifelse  'quote ^code 2 list  '(start ^#step run)  9 list flat
) $on-the-machine

; ( wishes code bind fetch give-up -- code borrows? takes-args? ) assembles the whole program. `bind`
; is code that pushes the program's arguments. It is included only if the program or a library uses
; `args`.
($give-up $fetch $bind $code ^fetch ^give-up libraries $variations $borrows? $binding $loading
  ^loading ^binding ^code 3 list flat $code  ^code 'args uses? $takes-args?
  ^takes-args? (^bind '($args) ^code 3 list flat) (^code) ifelse
  ^variations nil? (^borrows?) (^borrows? ^variations ^fetch ^give-up on-the-machine 't) ifelse  ^takes-args?
) $assemble
