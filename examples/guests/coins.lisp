; In how many ways can a dollar be changed? What the larger coins leave over is paid in cents.

(define (ways amount coins)
  (cond ((< amount 0) 0)
        ((null? coins) 1)
        (else (+ (ways amount (cdr coins))
                 (ways (- amount (car coins)) coins)))))

(display (ways 100 '(50 25 10 5)))
(newline)
