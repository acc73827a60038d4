; A program that does nothing ends with status 0. A comment runs to the end of its line.
()
;? 0
