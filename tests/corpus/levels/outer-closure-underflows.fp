base-env '(2 1) ^swap cons '(force) compute print
base-env '(1) ^swap cons '(force) compute print
;> (1 2)
;! too few values on the stack
;: up to level 1
