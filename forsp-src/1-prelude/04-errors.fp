;;; Errors
;
; A program can now stop with a message. That takes the host, and the only way to the host is
; `print`. So the host hands this file a token, an atom that no text reads as, and a printed list
; that starts with the token is a request. The token stays in this file, where no word ever calls a
; value it was given, so a program can neither see it nor forge it.

$token

;; fail ( message -- )
;; Ends the program with exit status 1 and `message` as the error. A list shows without its brackets.
;;   '(out of cheese) fail  fails  out of cheese
($message '() ^message cons 'fail cons ^token cons print) $fail

;; raise ( details kind -- ) internal
;; Ends the program with one of the seed's own errors, so that Forsp code can fail in the same words.
;;   '() 'underflow raise  fails  too few values on the stack
(cons 'raise cons ^token cons print) $raise

;; expected ( value kind -- ) internal
;; Ends the program because `value` is not of the given kind.
;;   'a 'number expected  fails  expected a number, found the atom `a`
($kind $value '() ^value cons ^kind cons 'expected raise) $expected
