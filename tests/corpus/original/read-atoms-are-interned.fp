(read 'apple eq print) apple

;> t
