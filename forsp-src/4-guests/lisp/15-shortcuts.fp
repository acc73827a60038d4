;;; Lisp: shortcuts
;
; The most used builtins get a second implementation, for a call with exactly two arguments. It has
; the same meaning and only saves steps; `08-analysis.fp` says when it is used.

; ( table name word -- table )
($word $name $table  ^table ^name atom-key '() table-get force $about $action $_
  ^table ^name  ^word ^action ^about make-value  standard-value
) $shortcut

; ( table name operation -- table ) for an operation `( a b site -- value )` on two numbers.
($operation $name  ^name 'number checker $check
  ^name ($site $b $a  ^a ^b ^site
    (^a ^site check ^b ^site check) ^operation
    '() ^a tag 2 eq ^b tag 2 eq cswap $_  cswap $_ $go go
  ) shortcut
) $number-shortcut

'+ ^plus       number-shortcut  '= ($_ eq truth) number-shortcut  '<= ($_ <= truth) number-shortcut
'- ^minus      number-shortcut  '< ($_ < truth)  number-shortcut  '>= ($_ >= truth) number-shortcut
'* ^multiplied number-shortcut  '> ($_ > truth)  number-shortcut
'eq? ($_ same? truth) shortcut  'cons ($_ swap cons) shortcut
