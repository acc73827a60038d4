;;; Lisp: the builtins
;
; A builtin is declared by a heading, such as `(- number & number)`, and a Forsp word. The heading
; gives the kind of each argument. The kind after `&` applies to any number of further arguments,
; which the word gets as one list. An argument whose kind follows `?` is optional, and the word gets
; `absent` if it is left out.
;
; Arguments are checked here, so that a Lisp program never gets one of Forsp's error messages.

; ( kind -- test )
($kind
  ^kind 'number eq      (^number?)
  (^kind 'pair eq)      (^pair?) elif
  (^kind 'list eq)      (^list?) elif
  (^kind 'character eq) (^character?) elif
  (^kind 'string eq)    (^string?) elif
  (^kind 'symbol eq)    (^atom?) elif
                        (^procedure?) ifelse
) $test-for

; ( name kind -- check ) makes a word `( value site -- value )` that fails unless the value is of that
; kind.
($kind $name  ^kind test-for $fits?
  ^kind 'any eq (($_)) (
    ($site $value
      (^name brief ^kind ^value brief '(_ needs a _ but was given _) ^site blame) (^value)
      ^value fits? cswap $_ $go go)
  ) ifelse
) $checker

; ( check -- unpack ) for the arguments after `&`.
($check
  ($each $site $list
    (^list car ^site check $_ ^list cdr ^site ^each each) () ^list '() eq cswap $_ $go go
  ) $each
  ($site $list ^list ^site ^each each ^list)
) $unpack-all

; ( name kinds -- unpack ) makes a word `( arguments site -- value … )` that checks an argument list
; and spreads it on the stack.
($unpacker $kinds $name
  ^kinds nil?         (($site $extra (^name ^site too-many) () ^extra '() eq cswap $_ $go go))
  (^kinds car '& eq)  (^name ^kinds second checker unpack-all) elif
  (^kinds car '? eq)  (
    ^name ^kinds second checker $check  ^name ^kinds skip-two unpacker $unpack-rest
    ($site $arguments
      ^arguments nil? (^absent '()) (^arguments car ^site check ^arguments cdr) ifelse
      ^site unpack-rest)
  ) elif (
    ^name ^kinds car checker $check  ^name ^kinds cdr unpacker $unpack-rest
    ($site $arguments
      (^arguments car ^site check ^arguments cdr ^site unpack-rest) (^name ^site too-few)
      ^arguments '() eq cswap $_ $go go)
  ) ifelse
) rec $unpacker

($default $value ^value ^absent eq (^default) (^value) ifelse) $or-else   ; ( value default -- value )

; ( table heading word -- table ) adds a builtin that can fail. The word finds the globals beneath its
; arguments, and the site of the call above them.
($word $heading  ^heading car $name  ^name ^heading cdr unpacker $unpack
  ($_ $arguments $site ^arguments ^site unpack ^site word) $action
  ^name  '() ^action ^name 'builtin cons make-value  standard-value
) $fallible

; ( table heading word -- table ) for a word that cannot fail, and so gets no site.
($word ($_ word) fallible) $builtin

; Numbers have 64 bits. On overflow the small Lisp wraps around, and Scheme reports an error.

-9223372036854775808 $least

($site brief '(_ does not fit in 64 bits) ^site blame) $overflow   ; ( form site -- )

; ( operation name fits? -- word ) makes a word `( a b site -- number )`. In Scheme it checks for
; overflow with `fits? ( a b result -- flag )`.
($fits? $name $operation
  ^scheme? (
    ($site $b $a  ^a ^b operation $result
      ^a ^b ^result fits? ^result (^name ^a ^b 3 list ^site overflow) ifelse)
  ) (($_ operation)) ifelse
) $arithmetic

; ( operation name fits? -- word ) is `arithmetic` with a fast path, for `+` and `-`. The overflow
; check is slow, and is skipped if both operands fit in 63 bits. A number does so if doubling and then
; halving it gives it back.
($fits? $name $operation  ^operation ^name ^fits? arithmetic $careful
  ^scheme? (
    ($site $b $a  ^a ^b  (^site careful) ^operation
      '()  ^a '() cons push push cdr ^a eq  ^b '() cons push push cdr ^b eq  cswap $_  cswap $_ $go go)
  ) (^careful) ifelse
) $additive

^+ '+ ($sum $b $a ^sum ^a < ^b 0 < eq) additive $plus
^- '- ($difference $b $a ^difference ^a > ^b 0 < eq) additive $minus

(push cdr push cdr push cdr push cdr push cdr push cdr push cdr) $shorten   ; ( n -- n ) drops 7 bits.

; ( n -- flag ): has it at most 28 bits and a sign? Only 0 and -1 are their own halves.
(shorten shorten shorten shorten $top ^top push cdr ^top eq) $short?

; ( a b result -- flag ) holds if the multiplication did not overflow.
($product $b $a
  ^a short? (^b short?) and  't
  (^b 0 eq)                  't elif
  (^b -1 eq)                 (^a ^least eq not) elif
                             (^product ^b / ^a eq) ifelse
) $product?
^* '* ^product? arithmetic $multiplied

^/ 'quotient ($_ $b $a ^b -1 eq (^a ^least eq) and not) arithmetic $quotient

; ( number site -- number ) is the absolute value.
($site $n ^n 0 < (0 ^n ^site minus) ^n ifelse) $abs

; ( first rest operation -- number ) is `fold`, in fewer steps.
($reduce $operation $rest
  (^rest car operation ^rest cdr ^operation ^reduce reduce) () ^rest '() eq cswap $_ $go go
) $reduce
(^reduce reduce) $reduce

; ( unit operation -- word ) for `+` and `*`.
($operation $unit
  ($site $numbers ^numbers '() eq ^unit (^numbers car ^numbers cdr (^site operation) reduce) ifelse)
) $any-number-of

; ( test -- word ) for a comparison, which must hold between each number and the next.
($test
  ($chain $rest $first
    (^first ^rest car test (^rest car ^rest cdr ^chain chain) (^false) ifelse) (^true)
    ^rest '() eq cswap $_ $go go
  ) $chain
  (^chain chain)
) $comparison

(push car) $odd?

; ( a b -- remainder ) with the sign of `b`.
($b ^b % $left  ^left 0 eq (^left 0 < ^b 0 < eq) or ^left (^left ^b +) ifelse) $modulo

($gcd $b $a ^b 0 eq ^a (^b ^a ^b % gcd) ifelse) rec $gcd   ; ( a b -- divisor ) of either sign

; ( base power site -- number ) works by repeated squaring. No intermediate product is larger than the
; result, so none overflows unless the result does.
($site $power $base
  ^power 0 < ('(`expt` needs a power that is not negative) ^site blame) when
  ($b $a  ^a ^b * $product
    ^scheme? (^a ^b ^product product? not) and ('expt ^base ^power 3 list ^site overflow) when
    ^product
  ) $multiply
  ($raise $n ^n 0 eq 1 (^n 1 >> raise dup multiply  ^n odd? (^base multiply) when) ifelse) rec $raise
  ^power raise
) $expt

; ( number site -- number )
($site $n ^n 0 eq ('(division by zero) ^site blame) ^n ifelse) $divisor

; ( a b site -- quotient ). In Scheme an inexact division would give a fraction, so there it is an
; error.
($site ^site divisor $b $a
  ^scheme? (^a ^b % 0 eq not) and
    ('/ ^a ^b 3 list brief '(this Lisp has no fractions and so no _) ^site blame) when
  ^a ^b ^site quotient
) $divide

; ( unit operation -- word ) for `-` and `/`. With one argument, `(- x)` is `(- 0 x)`, and `(/ x)` is
; `(/ 1 x)`.
($operation $unit
  ($site $rest $first
    ^rest '() eq (^unit ^first ^site operation) (^first ^rest (^site operation) reduce) ifelse)
) $inverse

'(+ & number)                 0 ^plus any-number-of                                 fallible
'(* & number)                 1 ^multiplied any-number-of                           fallible
'(- number & number)          0 ^minus inverse                                      fallible
'(/ number & number)          1 ^divide inverse                                     fallible
'(= number & number)          ^eq comparison                                        builtin
'(< number & number)          ^< comparison                                         builtin
'(> number & number)          ^> comparison                                         builtin
'(<= number & number)         ^<= comparison                                        builtin
'(>= number & number)         ^>= comparison                                        builtin
'(quotient number number)     ($site ^site divisor ^site quotient)                  fallible
'(remainder number number)    (divisor %)                                           fallible
'(modulo number number)       (divisor modulo)                                      fallible
'(abs number)                 ^abs                                                  fallible
'(min number & number)        (($b $a ^b ^a < ^b ^a ifelse) reduce)                 builtin
'(max number & number)        (($b $a ^a ^b < ^b ^a ifelse) reduce)                 builtin
'(gcd & number)               ($site 0 ^gcd fold ^site abs)                         fallible
'(expt number number)         ^expt                                                 fallible
'(zero? number)               (0 eq truth)                                          builtin
'(positive? number)           (0 > truth)                                           builtin
'(negative? number)           (0 < truth)                                           builtin
'(odd? number)                (odd? truth)                                          builtin
'(even? number)               (odd? not truth)                                      builtin

; Predicates.

; ( a b -- flag ) is Lisp's `equal?`.
($alike? $b $a
  ^a ^b same? (^a pair? (^b pair?) and (^a car ^b car alike?) and (^a cdr ^b cdr alike?) and) or
  (^a string? (^b string?) and (^a contents-of ^b contents-of equal?) and) or
) rec $alike?

'(eq? any any)      (same? truth)       builtin
'(eqv? any any)     (same? truth)       builtin
'(equal? any any)   (alike? truth)      builtin
'(not any)          (^false eq truth)   builtin
'(null? any)        (nil? truth)        builtin
'(pair? any)        (pair? truth)       builtin
'(list? any)        (list? truth)       builtin
'(number? any)      (number? truth)     builtin
'(symbol? any)      (atom? truth)       builtin
'(procedure? any)   (procedure? truth)  builtin
'(integer? any)     (number? truth)     builtin
'(string? any)      (string? truth)     builtin
'(char? any)        (character? truth)  builtin
'(boolean? any)     ($it ^it ^true eq (^it ^false eq) or truth) builtin

; `eval`, errors and output.

; ( message irritants site -- )
($site $irritants $message
  ^irritants ^message displayed reverse (written 32 cons swap pour) fold reverse $text
  ^text nil? '() (^text intern 1 list) ifelse ^site fail-at
) $raise-error

'(eval any)         ^evaluate                    fallible
'(error any & any)  ^raise-error                 fallible
'(display any)      (displayed write-text '())   builtin
'(write any)        (written write-text '())     builtin
'(newline)          (10 write-char '())          builtin
