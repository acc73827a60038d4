(cswap $_ force) $if ('false print) ('true print) 't if

;> true
