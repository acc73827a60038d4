55296 write-char

;! expected a character, found the number 55296
