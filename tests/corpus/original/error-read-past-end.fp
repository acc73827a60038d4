(read print read print) only

;> only
;! nothing is left to read
