1 print )

;! `)` closes nothing
