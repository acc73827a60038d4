;;; Lisp: the printer
;
; `display` prints strings and characters as they are, and `write` prints them in the reader's syntax.
; So the printer takes a style: a word `( datum -- text )` for those two types.

; ( rows char -- written ) is `()` if no row has that character.
($char (second ^char eq) filter ^car map $found  ^found nil? '() (^found car) ifelse) $written-as

; ( backward char -- backward )
($char  ^escapes ^char written-as $letter  ^letter nil? (^char cons) (92 cons ^letter cons) ifelse)
$add-escaped

($datum ^datum contents-of  ^datum character? (1 list) when) $bare

($datum  ^datum contents-of $contents
  ^datum string? (^contents '(34) ^add-escaped fold 34 cons reverse) (
    ^character-names ^contents written-as $name
    ^name nil? (^contents 1 list) (^name spelling) ifelse 92 cons 35 cons
  ) ifelse
) $readable

; The printer builds its text in reverse order, in the argument `backward`.

; ( backward pair show -- backward ) adds the items of a list, and its tail after a dot.
($show-items $show $pair  ^pair car show  ^pair cdr $rest
  ^rest nil?    ()
  (^rest pair?) (32 cons ^rest ^show show-items) elif
                (32 cons 46 cons 32 cons ^rest show) ifelse
) rec $show-items

; ( value style -- text ). A builtin prints as `#name`, and a special form as `$name`.
($style $value
  ($show $value $backward
    ^value atom?                            (^value spelling ^backward pour)
    (^value number?)                        (^value digits ^backward pour) elif
    (^value pair?)                          (^backward 40 cons ^value ^show show-items 41 cons) elif
    (^value nil?)                           (^backward 40 cons 41 cons) elif
    (^value string? (^value character?) or) (^value style ^backward pour) elif
    ( '((builtin 35) (special 36) (compound) (boolean)) ^value kind-of assoc cdr ^backward pour
      ^value contents-of show
    ) ifelse
  ) rec $show
  '() ^value show reverse
) $printed

(^bare printed) $displayed  (^readable printed) $written   ; ( value -- text )

; ( value room -- value ) replaces with `...` whatever lies more than `room` pairs deep.
($prune $room $value
  ^value pair? not (^value)
  (^room 0 eq)     '(...) elif
                   (^value cdr ^room 1 - prune ^value car ^room 1 - prune cons) ifelse
) rec $prune

; ( value -- atom ) abbreviates a value for an error message.
(8 prune written quoted) $brief

; The features that this Lisp lacks, with their standard names. Using one of these gets a message that
; says so, and does not look like a typing mistake.

'((vectors vector make-vector vector? vector-ref vector-set! vector-length vector-fill! vector-map
    vector-for-each vector->list list->vector)
  (mutators set-car! set-cdr! list-set! append! string-set! string-fill!)
  (continuations call/cc call-with-current-continuation dynamic-wind values call-with-values)
  (exceptions raise with-exception-handler)
  (decimals sqrt exp log sin cos tan atan floor ceiling round truncate exact->inexact
    inexact->exact exact inexact)
  (fractions numerator denominator)
  (streams force stream-car stream-cdr stream-null? the-empty-stream)
  (clock runtime real-time current-time current-second current-jiffy)
  (randomness random)
  (arrows =>)
  (directives #lang)
  (ports current-output-port current-error-port current-input-port open-output-string)
  (environments environment interaction-environment scheme-report-environment)
  (input read read-line read-char load)) $lacking

; ( value -- flag ) holds for a symbol that Scheme would take for a fraction or a decimal.
($value ^value atom? (^value spelling (digit-value number?) fraction-text?) and) $fractional?

; ( name site -- ) fails because the name is not defined. 8216, 8217 and 8220 are curly quotation
; marks.
($site $name  ^lacking (cdr ^name member?) filter ^car map $features
  ^features pair? (^features car ^name brief '(this Lisp has no _ and so no _) ^site blame) when
  ^name brief
  ^name fractional? '(this Lisp has no fractions or decimals and so no _)
  ('(8216 8217 8220) ^name spelling car member?)
    '(_ is not defined, and begins with a curly quote, not a straight one) elif
  '(_ is not defined) ifelse
  ^site blame
) $undefined
