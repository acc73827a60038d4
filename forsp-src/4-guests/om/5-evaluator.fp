;;; Om: the evaluator
;
; Evaluating an operator starts one or more operations. An operation waits until it has received its
; operands, and then its results go back on the front of the input. Starting a builtin and giving an
; operand to an operation have the same two results, `terms operations`: the terms to put on the
; input, and the operations that now wait, newest first.
;
;     builtin       a closure ( env -- terms operations )
;     operation     (receive name . held)
;       receive     a closure ( operand -- terms operations )
;       held        a closure ( -- operands ), for showing the operation if it is never completed
;     env           (system visible meanings . lexicons)
;       system      (table . lexicon), all the builtins
;       visible     the builtins that can be called: that table, or `()` inside `substitute`
;       meanings    a table from each name in the lexicons to a builtin, or to the terms defined
;       lexicons    the operands in force, newest first

($receive cons ^receive cons) $make-operation   ; ( held name receive -- operation )
^car $operation-receive

; ( operation -- terms )
(cdr $parts  ^parts cdr force  ^parts car spelling make-operator  cons) $operation-terms

; ( lexicons meanings visible system -- env )
($system $visible cons ^visible cons ^system cons) $make-env
^car $env-system  (cdr car) $env-visible  (cdr cdr car) $env-meanings  (cdr cdr cdr) $env-lexicons
(env-system car) $all-builtins  (env-system cdr) $system-lexicon

; ( env -- env ) has no lexicon in force, not even the system's.
($env '() '() '() ^env env-system make-env) $emptied

; ( env -- env )
($env ^env env-lexicons ^env env-meanings ^env all-builtins ^env env-system make-env) $with-system

; ( env lexicon -- env ). A key with no value means the builtin of that name, if there is one.
($lexicon $env
  ^env env-lexicons ^lexicon cons
  ^lexicon pairs-of ^env env-meanings ($pair  ^pair pair-key $key
    ^pair pair-value $value
    ^value nil? (^env all-builtins ^key 'none table-get) (^value terms-of) ifelse $meaning
    ^meaning 'none eq (^key ^meaning table-put) unless
  ) fold
  ^env env-visible ^env env-system make-env
) $with-lexicon

; ( env operator -- meaning ) is a builtin, a list of terms, or `none`.
(text-of text-key $key $env
  ^env env-meanings ^key 'none table-get $meaning
  ^meaning 'none eq (^env env-visible ^key 'none table-get) (^meaning) ifelse $meaning
  ^meaning 'none eq (^env env-meanings ^fallback-key 'none table-get) (^meaning) ifelse
) $meaning-of

; ( output waiting -- output ) moves every waiting operation to the output, as terms. The output is
; kept in reverse order.
(reverse (operation-terms swap pour) each) $flush

; ( output waiting input env -- output waiting ) runs until the input is used up.
($env
  ($run $input $waiting
    ^input nil? ^waiting (  ^input car $term
      ($operations $terms $older  ^operations ^older append  ^terms ^input cdr append  run) $go-on
      ^term operand? (
        ^waiting nil? (^term cons  '() ^input cdr run)
                      (^waiting cdr  ^term ^waiting car operation-receive force  go-on) ifelse
      ) (
        ^env ^term meaning-of $meaning
        ^meaning closure?   (^waiting ^env meaning go-on)
        (^meaning 'none eq) (^waiting flush ^term cons  '() ^input cdr run) elif
                            (^waiting ^meaning '() go-on) ifelse
      ) ifelse
    ) ifelse
  ) Y
) $feed

; ( terms env -- terms ) is the whole output of a new evaluator.
($env $terms '() '() ^terms ^env feed flush reverse) $evaluate
