((x) push)

;! expected a name, found the closure `(x)`
