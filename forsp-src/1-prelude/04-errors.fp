;;; Errors
;
; After this file a program can stop with an error message. Only the host, the program that runs the
; seed, can stop it, and the only channel to the host is `print`. So the host gives this file a token:
; a unique atom that the reader can never produce. A printed list that starts with the token is a
; request to the host, and not output.
;
; No word here returns the token, or calls a value that it was given. So a program can neither see the
; token nor forge a request.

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
