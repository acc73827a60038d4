;;; Lisp: the program, and its dialect
;
; The first form selects the dialect: Scheme if it imports standard libraries, and otherwise the small
; Lisp. The dialect decides which values are true, and how `#t` and `#xff` are read. Then the whole
; source is read before any of it runs, so a program with unbalanced brackets does nothing at all.

$text

; ( form name -- flag )
($name $form ^form pair? (^form car ^name eq) and) $headed?

($form ^form 'scheme headed? (^form 'rnrs headed?) or) $standard-library?   ; ( form -- flag )

; ( text -- form ) is `()` if there is none.
($text  ($name $_ ^name) reader $read-form
  '() ^text ^read-form next-form $text  ^text nil? ('() '()) (^text read-form) ifelse
  $form $_ $_ ^form
) $first-form

^text first-form $first
^first 'import headed? (^first list?) and (^first cdr pair?) and
(^first cdr ^standard-library? all?) and $scheme?

; Exactly one value is false: `#f` in Scheme, where it has a type of its own, and `()` in the small
; Lisp.
^scheme? ('#t 'boolean make-datum  '#f 'boolean make-datum) ('(()) '()) ifelse $false $true
($flag ^false ^true ^flag cswap $_) $truth   ; ( flag -- value )

'#t ^true 2 list  '#true ^true 2 list  '#f ^false 2 list  '#false ^false 2 list  4 list $booleans

; ( place symbol -- form ) for a symbol that begins with `#`.
($name $place  ^booleans ^name assoc $row
  ^scheme? (^name spelling 10 numeral) '() ifelse $number
  ^row pair?        (^row second)
  (^number number?) ^number elif
  (^number atom?)   (^place ^name spelling ^number numeral-refusal misread) elif
                    ^name ifelse
) $hash-meaning

'() ^text ^hash-meaning reader read-entries $entries $origins

; An error is blamed on a site: a list of the form that failed and the forms around it, innermost
; first. Analysis and `eval` also make forms, which have no origin in the source, so the line comes
; from the first form of the site that has one. That search is slow, but it happens only once, on
; failure.

; ( message site -- )
($fail-at $site $message
  ^site nil? (^message fail) when
  ^origins ^site car assoc $origin
  ^origin nil? (^message ^site cdr fail-at) (^origin cdr ^message misread) ifelse
) rec $fail-at

($site fill-in ^site fail-at) $blame   ; ( value … template site -- )

; ( table form -- table ) adds the global names that a form defines.
($add-defined $form
  ^form 'begin headed? (^form list?) and (^form cdr ^add-defined each) when
  ^form 'define headed? (^form cdr pair?) and (
    ^form second $target  ^target pair? (^target car) (^target) ifelse $name
    ^name atom? (^name atom-key 't table-put) when
  ) when
) rec $add-defined

^entries '() (car add-defined) fold $own-names
