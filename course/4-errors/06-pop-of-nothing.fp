; `pop` needs a value beneath the name.
(1 print  $a  3 print)
;> 1
;!
