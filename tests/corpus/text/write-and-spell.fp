'λé spelling print 'λé spelling intern 'λé eq print 'a write 32 write-char -12 digits write-line

;> (955 233)
;> t
;> a -12
