('no print) ('yes print) 't if ('no print) ('yes print) '() if

;> yes
;> no
