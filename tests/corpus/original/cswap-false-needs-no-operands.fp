('() cswap 'ok print)

;> ok
