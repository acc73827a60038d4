; The lambda calculus inside Forsp: λx.M is ($x M), and M applied to N is ^N M.

; A Church boolean chooses one of two things.
($yes $no ^yes)      $true
($yes $no ^no)       $false
($p ^true ^false p)  $negate
($p '() 't p)        $to-flag

; The Church numeral n runs a function n times. Each takes the function from the top of the stack.
(($f))                   $zero
($n ($f ^f n f))         $next
($m $n ($f ^f n ^f m))   $plus
($m $n ($f (^f n) m))    $product
($n ^true ($_ ^false) n) $zero?
($n 0 (1 +) n)           $to-number

; The predecessor is the hard part. Count up with two numerals, one a step behind the other.
($n zero zero ($ahead $_ ^ahead ^ahead next) n drop) $previous

zero next next $two
^two next      $three

^two ^three plus to-number print
^three ^three product to-number print
^three previous to-number print
zero zero? to-flag print
^two zero? negate to-flag print
