'(t 1) push

;! expected a name, found the list `(t 1)`
