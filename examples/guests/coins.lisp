; In how many ways can a dollar be changed?

(define (ways amount coins)
  (cond ((= amount 0) 1)
        ((or (< amount 0) (null? coins)) 0)
        (else (+ (ways amount (cdr coins))
                 (ways (- amount (car coins)) coins)))))

(display (ways 100 '(50 25 10 5 1)))
(newline)
