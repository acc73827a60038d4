'notes spelling read-file

;! a program needs --allow-files to use files
