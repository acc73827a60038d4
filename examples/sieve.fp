; The sieve of Eratosthenes, with no array to cross numbers off in and no division.
;
; Each prime waits in a priority queue, keyed by its next multiple. A number that is a key in the
; queue is composite, and the primes that waited for it move on to their next multiples. Any other
; number is a prime.

; An entry is (multiple . step).
($step $multiple ^step ^multiple cons) $entry
^car $multiple
^cdr $step
($old  ^old multiple ^old step +  ^old step  entry) $moved-on

; A queue is a skew heap: () or (entry left . right), with the least multiple at the top.
($right $left $top  ^right ^left cons ^top cons) $node
^car $top
(cdr car) $left
(cdr cdr) $right

; ( queue queue -- queue ). Swapping the two sides on the way down keeps the heap shallow.
($merge $b $a
  ^a nil?                             ^b
  (^b nil?)                           ^a elif
  (^b top multiple ^a top multiple <) (^b top  ^b right ^a merge  ^b left  node) elif
                                      (^a top  ^a right ^b merge  ^a left  node) ifelse
) rec $merge

('() '() node merge) $insert   ; ( queue entry -- queue )

; ( queue n -- flag )
($n $queue  ^queue pair? (^queue top multiple ^n eq) and) $awaited?

; ( queue n -- queue ) moves on all that wait for `n`.
($pass $n $queue
  ^queue ^n awaited? (
    ^queue left ^queue right merge  ^queue top moved-on insert  ^n pass
  ) ^queue ifelse
) rec $pass

; ( limit -- primes ) below the limit. Only odd numbers are tried, so a prime steps by its double,
; and it starts at its square: smaller multiples have a smaller factor.
($limit
  ($sift $n $queue
    ^n ^limit >=         '()
    (^queue ^n awaited?) (^queue ^n pass  ^n 2 + sift) elif
                         ( ^queue  ^n ^n * ^limit < (^n ^n * ^n ^n + entry insert) when
                           ^n 2 + sift  ^n cons ) ifelse
  ) rec $sift
  ^limit 2 > ('() 3 sift 2 cons) '() ifelse
) $primes

; ( numbers -- pairs ) gives each number with the one after it.
($neighbours $numbers
  ^numbers 1 skip nil? '() (^numbers cdr neighbours  ^numbers 2 take cons) ifelse
) rec $neighbours

(dup last swap car -) $gap   ; ( pair -- number )

500 primes $found
^found 15 take print
^found length print
^found neighbours (gap 2 eq) filter length print         ; How many twin primes?
^found neighbours (gap swap gap <) sort car print        ; Where is the widest gap?
