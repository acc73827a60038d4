;;; Guards
;
; An error in a builtin would end the whole run, and no variation could catch it. So before the
; machine calls a builtin, it asks the builtin's guard whether the call would fail. A guard has the
; effect `( env stack -- error )`, and only inspects the operands. Errors of input and output are not
; guarded. This file serves `machine.fp`, and is not a stable interface for programs.
;
; An error is the message that `fail` was given, or a list of words such as `(division by zero)`.
; There are also two sentinels, which no program can get hold of: `fine` means no error, and `leaving`
; means a call of `exit`.

#use evaluator

'(fine) $fine   '(leaving) $leaving
'(too few values on the stack) $underflow   '(quote has nothing after it) $lone-quote
($name '(is not bound) ^name cons) $unbound
($kind $value 'expected 'a ^kind spelling '(44) append intern 'found ^value 5 list) $mismatch

; A check has the effect `( operands… -- error )`. `of-one` and `of-two` turn a check of one or two
; operands into a guard, which first tests for stack underflow.
($stack $_ ^stack pair? (^stack cdr pair?) and ^fine ^underflow ifelse) $any-two
($more $error ^error ^fine eq ^more (^error) ifelse) $and-then   ; ( error check -- error )
($check ($stack $_ ^stack nil? ^underflow (^stack car check) ifelse)) $of-one
($check ($stack ^stack any-two (^stack cdr car ^stack car check) and-then)) $of-two

; Predicates on the program's values. A character is below 0x110000 (1114112), and is not a surrogate,
; which would give 27 when shifted right by 11.
($value ^value pair? (^value record? not) and) $plain-pair?
($n ^n number? (^n 0 >= (^n 1114112 <) and (^n 11 >> 27 eq not) and) and) $character?
($text? $it ^it plain-pair? (^it car character? (^it cdr text?) and) (^it nil?) ifelse) rec $text?
($it ^it pair? (^it cdr number? ('(t ()) ^it car member?) and) (^it number?) ifelse) $bits?

($kind $test ($value ^value test ^fine (^value ^kind mismatch) ifelse)) $expecting   ; ( test kind -- check )
^number? 'number expecting $number   ^text? 'text expecting $text   ^bits? 'name expecting $bits
($b number (^b number) and-then) $numbers

; The guards of `push` and `cswap`, and the check of the prelude's `raise`.
($stack $env
  ^stack nil?        ^underflow
  (^stack car atom?) (^env ^stack car find-binding pair? ^fine (^stack car unbound) ifelse) elif
                     (^stack car bits) ifelse
) $known-name
($stack $env ^stack nil? ^underflow (^stack car 't eq) (^env ^stack cdr any-two) elif ^fine ifelse) $swappable
($kind $details
  ^kind 'unbound eq     (^details car unbound)
  (^kind 'underflow eq) ^underflow elif
  (^kind 'expected eq)  (^details 1 nth ^details car mismatch) elif
                        ^lone-quote ifelse
) $raised

; ( guards guard names -- guards ) adds a guard for each of the named words to an association list,
; keyed by the word itself, which is the original of its builtin. The most used are added last, and so
; are found first.
($names $guard ^names ($name ^guard ^below ^name find-binding cdr cons cons) each) $for-all
'()
($_ ^leaving) of-one '(exit) for-all   () of-one '(fail) for-all
^mismatch of-two '(expected) for-all   ^raised of-two '(raise) for-all
^text of-one '(write-text write-line intern read-file) for-all
($path text (^path text) and-then) of-two '(write-file append-file) for-all
^character? 'character expecting of-one '(write-char) for-all
^atom? 'name expecting of-one '(spelling) for-all   ^number of-one '(bit-not digits) for-all
($b ^b numbers (^b 0 < '(a shift count cannot be negative) ^fine ifelse) and-then) of-two '(<< >>) for-all
($b ^b numbers (^b 0 eq '(division by zero) ^fine ifelse) and-then) of-two '(/ %) for-all
^numbers of-two '(nand bit-and bit-or bit-xor <= >= > < * + -) for-all
($_ ^fine) of-one '(write print tag) for-all   ^plain-pair? 'pair expecting of-one '(cdr car) for-all
^swappable '(cswap) for-all   ^any-two '(cons eq pop) for-all   ^known-name '(push) for-all
$guards

; ( env stack builtin -- error )
(builtin-original ^guards swap find-binding $row ^row nil? ($_ $_ ^fine) (^row cdr) ifelse force) $guard
