;;; Finding libraries
;
; This file rewrites `#use` to plain Forsp. Each library becomes a closure that runs once and leaves
; the values that it exports. Those are bound to hidden names such as `#a/x`, from which later
; libraries import them. For a program that uses `b`, which uses `a`, the result is:
;
;     ( ( …a… ^x ) force $#a/x
;       ( ^#a/x $x …b… ^y ) force $#b/y
;       ^#b/y ) force $y  …the program…
;
; Each of those closures begins with `'#once cswap` or `'#trusted cswap`. That does nothing when it
; runs, but tells the compiler that the closure runs only once.
;
; The outside world is passed around as the list `(fetch give-up . words)`.
; `fetch ( path -- text flag )` reads a user's file or a bundled one. `words` lists the directives to
; obey: `#use`, and perhaps `#with`.

#use text
#use reader

(car force) $fetch   (cdr car) $giving-up   (cdr cdr) $heeded

; `pushes` and `pops` are `( names -- code )`. They generate `^a ^b` and `$b $a`.
('() ^append fold) $flat   ; ( lists -- list )
(('quote swap 'push 3 list) map flat) $pushes
(reverse ('quote swap 'pop 3 list) map flat) $pops

; An import is `(name . hidden-name)`. If two imports have the same name, `latest` keeps the later
; one.
($name $path '(35) ^path '(47) ^name spelling 4 list flat intern ^name cons) $import-of
(reverse '() ($import $kept ^kept  ^kept ^import car assoc nil? (^import cons) when) fold) $latest
(^cdr map pushes) $fetching   (^car map pops) $binding   ; ( imports -- code )

; ( parts part -- parts ) adds a component to a path, which is kept in reverse. It resolves `.` and
; `..`, so that each file has only one path.
($part $parts  ^parts pair? (^parts car intern) '.. ifelse $above
  ^part '(46) equal? (^part nil? (^parts pair?) and) or                       ^parts
  (^part intern '.. eq (^above '.. eq not) and (^parts car pair?) and)        (^parts cdr) elif
                                                                              (^parts ^part cons) ifelse
) $go-to

; ( wish -- path bundled? ). A name that ends in `.fp` is a path, relative to the file that names it.
; Any other name means a bundled library or variation.
($wish  ^wish wish-name $name
  ^name lower-case '.fp spelling ends-with? (
    ^name '(47) starts-with? '() (^wish wish-source car '(47) split reverse cdr reverse) ifelse
    ^name '(47) split append '() ^go-to fold reverse '(47) join  '()
  ) (^wish using? '2-libraries/ '2-variations/ ifelse spelling ^name '.fp spelling 3 list flat  't) ifelse
) $path-of

; ( text code imports complain -- names ) gives the names that a library exports: its documented
; public words, or all its top-level names if it has no doc comments.
($complain ^car map $imported top-level-names $defined $text  ^text entries $entries
  ^defined '() member? ('() '(`quote` has nothing after it) message complain) when
  ^entries nil? (^defined) (^entries (cdr 'public eq) filter ^car map) ifelse $names
  ^names ($name  ^defined ^name member? (^imported ^name member?) or
    (^text '(has a doc comment but no definition) ^name spelling about complain) unless
  ) each  ^names
) $exports

; ( path -- code ) generates the code that wraps `#step` in the closure that a variation leaves; see
; `2-libraries/varied.fp`.
($path  'quote '(must leave one closure that turns a step into a step) ^path about '#check 3 list $check
  '($#variation ^#variation) ^check '('#mark '#mark ^#step #variation $#step ^#step) ^check 4 list flat
) $wrapping

; A unit is a file that has been loaded: `(key imports wishes . code)`. The key is its path as an
; atom, and `imports` is what another file imports by using it.
(cdr car) $unit-imports   (cdr cdr car) $unit-wishes   (cdr cdr cdr) $unit-code
(reverse ^unit-code map flat) $running   ; ( units -- code ) for units that have the newest first.
'2-libraries/evaluator.fp $borrower

; ( wish code taken given -- code ) generates the code that runs one file. It binds the imports
; `taken` before the file's own code, and saves the exports `given` under their hidden names.
($given $taken $code $wish  ^wish path-of $bundled? $path
  ^bundled? '('#trusted cswap) '('#once cswap) ifelse  ^taken fetching  ^taken binding
  ^path intern ^borrower eq '(^#evaluator) (^wish using?) '() elif '('#mark '#mark) ifelse
  ^code  ^given ^car map pushes  6 list flat 'force 2 list
  ^wish using? (^given ^cdr map pops) (^path wrapping) ifelse append
) $unit-of

; ( units wishes chain world -- units imports ) loads each wished-for file that is not yet among the
; units. `chain` holds the keys of the files that are being loaded, to detect a cycle.
($load $world $chain (wish-word ^world heeded swap member?) filter '() swap ($wish $imports $units
  ^wish path-of drop $path  ^path intern $key
  ($words ^wish wish-place ^words ^wish wish-name about ^wish wish-source ^world giving-up complainer force)
  $refuse
  ^chain ^key member? ('(uses itself) refuse) when
  ^units  ^units ^key assoc nil? (
    ^path ^world fetch ('(cannot be found) refuse) unless  ^path cons $source
    ^source ^world giving-up complainer $complain  ^source ^complain read-header $wishes $rest
    ^wishes ^chain ^key cons ^world load latest $taken
    ^rest  ^wishes wants-literals? ^complain item-reader  all-forms $code
    ^wish using? (^source cdr ^code ^taken ^complain exports (^path swap import-of) map latest) '() ifelse $given
    ^wish ^code ^taken ^given unit-of ^wishes cons ^given cons ^key cons  cons
  ) when
  dup ^key assoc unit-imports ^imports swap append
) each) rec $load
