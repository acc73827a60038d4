; Nor do these spellings give either atom, in case a seed prints them otherwise than it keeps them.
(
  $token
  ($name $value '() ^value cons ^name cons ^token cons print) $send    ; ( value name -- )
  ($name '() ^name cons ^token cons print read) $ask    ; ( name -- answer )
  'new-mark ask car $hidden
  (cswap $_ $chosen chosen) $choose    ; ( else then flag -- ... )
  ($it  () (^it print) ^it ^token eq choose  () (^it print) ^it ^hidden eq choose) $compare
  ($atom  ^atom compare  ^atom 'spelling send read 'intern send read compare) $try
  ($each $list (^list car try  ^list cdr ^each each) () ^list '() eq choose) $each
  '(token TOKEN #token <token> #<token> %token *token* __token__
    mark MARK #mark <mark> #<mark> %mark *mark* __mark__
    stand-in STAND-IN #stand-in <stand-in> #<stand-in>) ^each each
  'done print
)
;> done
