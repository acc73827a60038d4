;;; Lisp: shortcuts
;
; The busiest builtins get a second word, for a call with just two arguments. It means the same and
; only saves steps; `analysis.fp` says when it is taken.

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
