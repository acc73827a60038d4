; A tab or a comment ends a token, and a parenthesis in a comment counts for nothing.
; one ) comment
(1;another (
	print	2	print)
;> 1
;> 2
