('() car)

;! expected a pair, found the empty list
