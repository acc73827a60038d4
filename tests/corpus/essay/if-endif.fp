^if (0 1 eq) ('true print) ('false print) endif

;> false
