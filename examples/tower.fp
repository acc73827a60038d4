; A tower of evaluators. `compute` is a metacircular evaluator, Forsp written in Forsp, so it can run
; a program that calls `compute`. Each level is far slower than the one below, and gives the same
; answer.

'( ($factorial $n ^if (^n 0 eq) 1 (^n 1 - factorial ^n *) endif) rec $factorial
   5 factorial
 ) $program

; ( code -- code ) makes code that runs `code` one level higher and leaves its answer.
($code '(base-env '() quote) '(compute car) ^code cons append) $lift

($code base-env '() ^code compute car) $run

^program run print
^program lift run print
