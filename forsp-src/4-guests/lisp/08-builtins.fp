;;; Lisp: the builtins
;
; Each is a heading and a Forsp word. The heading gives the kind of each argument; a kind after `&`
; is that of any number of further ones, which the word gets as one list. Arguments are checked here
; so that no error is ever Forsp's.

; ( name kind -- check ) gives a word `( value -- value )` that lets only that kind pass.
($kind $name
  ^kind 'number eq (^number?) (^kind 'pair eq (^pair?) (^kind 'list eq (^list?) (^procedure?)
  ifelse) ifelse) ifelse $fits?
  ^kind 'any eq (()) (
    ($value
      (^name brief ^kind ^value brief '(_ needs a _ but was given _) complain) (^value)
      ^value fits? cswap $_ $go go)
  ) ifelse
) $checker

; ( check -- unpack ) for the arguments after `&`.
($check
  ($each $list (^list car check $_ ^list cdr ^each each) () ^list '() eq cswap $_ $go go) $each
  ($list ^list ^each each ^list)
) $unpack-all

; ( name kinds -- unpack ) gives a word `( arguments -- value … )`.
($unpacker $kinds $name
  ^kinds nil?       (($extra (^name too-many) () ^extra '() eq cswap $_ $go go)) (
  ^kinds car '& eq  (^name ^kinds cdr car checker unpack-all) (
    ^name ^kinds car checker $check  ^name ^kinds cdr unpacker $unpack-rest
    ($arguments
      (^arguments car check ^arguments cdr unpack-rest) (^name too-few)
      ^arguments '() eq cswap $_ $go go)
  ) ifelse) ifelse
) rec $unpacker

; ( table heading word -- table ). The word finds the globals beneath its arguments.
($word $heading  ^heading car $name  ^name ^heading cdr unpacker $unpack
  ^name  '() ($_ unpack word) ^name 'builtin cons make-callable  standard-value
) $builtin

; Numbers. They have 64 bits, and wrap.

; ( first rest operation -- number ) is `fold`, in fewer steps.
($reduce $operation $rest
  (^rest car operation ^rest cdr ^operation ^reduce reduce) () ^rest '() eq cswap $_ $go go
) $reduce
(^reduce reduce) $reduce

; ( unit operation -- word ) for `+` and `*`.
($operation $unit
  ($numbers ^numbers '() eq ^unit (^numbers car ^numbers cdr ^operation reduce) ifelse)
) $any-number-of

; ( test -- word ) for a comparison, which must hold between each number and the next.
($test
  ($chain $rest $first
    (^first ^rest car test (^rest car ^rest cdr ^chain chain) '() ifelse) ^true
    ^rest '() eq cswap $_ $go go
  ) $chain
  (^chain chain)
) $comparison

($n ^n 0 < (0 ^n -) ^n ifelse) $abs
(push car) $odd?

; ( a b -- remainder ) with the sign of `b`.
($b ^b % $left  ^left 0 eq (^left 0 < ^b 0 < eq) or ^left (^left ^b +) ifelse) $modulo

($gcd $b $a ^b 0 eq (^a abs) (^b ^a ^b % gcd) ifelse) rec $gcd

($expt $power $base
  ^power 0 < ('(`expt` needs a power that is not negative) fail) when
  ^power 0 eq 1 (^base ^base * ^power 1 >> expt  ^power odd? (^base *) when) ifelse
) rec $expt

'(+ & number)                 0 ^+ any-number-of                                    builtin
'(* & number)                 1 ^* any-number-of                                    builtin
'(- number & number)          ($rest ^rest '() eq (0 swap -) (^rest ^- reduce) ifelse) builtin
'(/ number number & number)   ($rest / ^rest ^/ reduce)                             builtin
'(= number & number)          ^eq comparison                                        builtin
'(< number & number)          ^< comparison                                         builtin
'(> number & number)          ^> comparison                                         builtin
'(<= number & number)         ^<= comparison                                        builtin
'(>= number & number)         ^>= comparison                                        builtin
'(quotient number number)     ^/                                                    builtin
'(remainder number number)    ^%                                                    builtin
'(modulo number number)       ^modulo                                               builtin
'(abs number)                 ^abs                                                  builtin
'(min number & number)        (($b $a ^b ^a < ^b ^a ifelse) reduce)                 builtin
'(max number & number)        (($b $a ^a ^b < ^b ^a ifelse) reduce)                 builtin
'(gcd & number)               (0 ^gcd fold)                                         builtin
'(expt number number)         ^expt                                                 builtin
'(zero? number)               (0 eq truth)                                          builtin
'(positive? number)           (0 > truth)                                           builtin
'(negative? number)           (0 < truth)                                           builtin
'(odd? number)                (odd? truth)                                          builtin
'(even? number)               (odd? not truth)                                      builtin

; Tests.

; ( a b -- flag ) is Lisp's `equal?`.
($alike? $b $a
  ^a ^b same? (^a pair? (^b pair?) and (^a car ^b car alike?) and (^a cdr ^b cdr alike?) and) or
) rec $alike?

'(eq? any any)      (same? truth)       builtin
'(eqv? any any)     (same? truth)       builtin
'(equal? any any)   (alike? truth)      builtin
'(not any)          (nil? truth)        builtin
'(null? any)        (nil? truth)        builtin
'(pair? any)        (pair? truth)       builtin
'(list? any)        (list? truth)       builtin
'(number? any)      (number? truth)     builtin
'(symbol? any)      (atom? truth)       builtin
'(procedure? any)   (procedure? truth)  builtin

; The evaluator and the world.

'(eval any)         ^evaluate                                builtin
'(display any)      (printed write-text '())                 builtin
'(newline)          (10 write-char '())                      builtin
'(error any & any)  (swap cons (printed intern) map fail)    builtin
