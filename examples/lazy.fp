; Infinite lists. A list in brackets does not run until it is forced, so a stream can be a pair of a
; first item and a thunk for the rest.

(cdr force) $rest

($from $n (^n 1 + from) ^n cons) rec $from

($keep $test $stream
  ^if (^stream car test)
    ((^stream rest ^test keep) ^stream car cons)
    (^stream rest ^test keep)
  endif
) rec $keep

($first $n $stream
  ^if (^n 0 eq) '() (^stream rest ^n 1 - first ^stream car cons) endif
) rec $first

; Each prime strikes its multiples from all that follows.
($sieve $stream ^stream car $prime
  (^stream rest (^prime % 0 eq not) keep sieve) ^prime cons
) rec $sieve

($fibonacci $b $a (^b ^a ^b + fibonacci) ^a cons) rec $fibonacci

2 from sieve 10 first print
0 1 fibonacci 10 first print
