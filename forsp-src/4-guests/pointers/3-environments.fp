;;; Pointers: environments
;
; An environment is still a list of `(name . value)`, but each link and each binding is a box. So a
; program that finds a binding in `env` and writes to it has assigned to a variable.

; ( memory env name value -- memory env )
($value $name $env  ^value ^name cons boxed $binding  ^env ^binding cons boxed) $bind

; ( memory env -- env ) unboxes an environment, so that an error message can suggest one of its names.
($env $memory ^memory ^env items-of ($binding ^memory ^binding contents) map) $names-in

; ( memory env name -- )
($name names-in ^name unbound) $not-bound

; There are two ways to search for a name. Both give the box of its binding. If the boxed part of the
; environment does not have the name, they give `()` and the unboxed rest of the list.

; ( env name -- rest binding ) is the fast search, which chooses with a bare `cswap`. It ignores all
; writes, so it is valid only while no write can have changed the shape of an environment.
($name
  ($walk $link
    (^link '())
    ( ^link first-contents $it
      (^it cdr ^walk walk) ('() ^it car)  ^it car first-contents car ^name eq cswap $_ $go go )
    ^link '(()) ^link '() eq cswap $_ car ^box-mark eq cswap $_ $go go
  ) $walk
  ^walk walk
) $walk-as-built

; ( env name memory -- rest binding ) is the slow search, which takes such writes into account.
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

; ( memory env name -- binding ) is `find-binding` for a list of boxes. The list may end in an unboxed
; environment, the one in which a word of the prelude was defined.
($name $env $memory
  ^env ^name  ^memory rewired nil? ^walk-as-built (^memory walk-as-rewired) ifelse $binding $rest
  ^binding pair? (^binding) (^rest exposed ^name find-binding) ifelse
) $find-boxed

; ( missing memory env name -- value ) runs `missing` if the name is not bound.
($name $env $memory $missing  ^memory ^env ^name find-boxed $binding
  ^binding pair? (^memory ^binding contents cdr) ^missing ifelse
) $find
