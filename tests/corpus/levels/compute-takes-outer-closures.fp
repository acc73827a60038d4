base-env '() (2 *) cons '($double 21 double) compute print base-env '((1 2)) ^car cons '(force) compute print

;> (42)
;> (1)
;: up to level 1
