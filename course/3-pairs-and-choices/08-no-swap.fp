; When it does not swap, `cswap` needs nothing beneath its flag.
('() cswap  1 '() cswap print)
;> 1
