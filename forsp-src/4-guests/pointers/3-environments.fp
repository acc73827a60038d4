;;; Pointers: environments
;
; An environment is still a list of `(name . value)`, but each link and each binding is a box. So a
; program that finds a binding in `env` and writes to it has assigned to a variable.

; ( memory env name value -- memory env )
($value $name $env  ^value ^name cons boxed $binding  ^env ^binding cons boxed) $bind

; ( memory env -- env ) has the names, for an error message to suggest one of.
($env $memory ^memory ^env items-of ($binding ^memory ^binding contents) map) $names-in

; ( memory env name -- )
($name names-in ^name unbound) $not-bound

; Two walks look for a name. They give the box of its binding, or else `()` and the rest of the list
; from where the boxes end. The first is hot, and picks with a bare `cswap`.

; ( env name -- rest binding ). Most writes change a value and not the way to it, and until one does
; more, the boxes can be read as `bind` made them.
($name
  ($walk $link
    (^link '())
    ( ^link first-contents $it
      (^it cdr ^walk walk) ('() ^it car)  ^it car first-contents car ^name eq cswap $_ $go go )
    ^link '(()) ^link '() eq cswap $_ car ^box-mark eq cswap $_ $go go
  ) $walk
  ^walk walk
) $walk-as-built

; ( env name memory -- rest binding )
($memory $name $env  ^memory rewired $writes
  ($walk $link
    ^link box? (
      ^writes ^link follow $it
      ^it record? (^memory ^link as-pair) when
      ^writes ^it car contents-in car ^name eq (drop '() ^it car) (^it cdr walk) ifelse
    ) (drop ^link '()) ifelse
  ) rec $walk
  '() ^env walk
) $walk-as-rewired

; ( memory env name -- binding ) is `find-binding` for a list of boxes. The list may go on as the
; plain one that a word of the prelude was defined in.
($name $env $memory
  ^env ^name  ^memory rewired nil? ^walk-as-built (^memory walk-as-rewired) ifelse $binding $rest
  ^binding pair? (^binding) (^rest exposed ^name find-binding) ifelse
) $find-boxed

; ( missing memory env name -- value ) runs `missing` if the name is not bound.
($name $env $memory $missing  ^memory ^env ^name find-boxed $binding
  ^binding pair? (^memory ^binding contents cdr) ^missing ifelse
) $find
