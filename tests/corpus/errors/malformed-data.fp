(read print read print) ok )

;> ok
;! `)` closes nothing
