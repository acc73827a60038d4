'() (x) cons '() '(x) compute
;! expected a pair, found the closure `(x)`
