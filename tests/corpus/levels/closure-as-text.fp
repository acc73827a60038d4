(72) write-text

;! expected a list of characters, found the closure `(72)`
