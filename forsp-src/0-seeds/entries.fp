;;; Doc comments in a linked file
;
; The request `library` gives each doc comment as an entry, whose heading and first sentence are atoms
; with spaces in them. The reader cannot produce such an atom, so a linked file cannot hold one. The
; linker writes a list of words instead, and a word with a bracket or other punctuation in it as a
; list of character codes. This is the entry for `'`:
;
;     ( ( 39 ) special ( ) ( form ) ( ( 96 39 120 96 ) reads as `quote x`. ) )
;
; This file continues `requests.fp`, and rebuilds the atoms when a program makes that request. It is
; also linked with sources that an older `forsp extract` wrote, so it must not use `elif`, which their
; prelude lacks.

($map $fn $list ^list nil? '() (^list cdr ^fn map ^list car fn cons) ifelse) rec $map
($append $back $front ^front nil? ^back (^front cdr ^back append ^front car cons) ifelse) rec $append

($word ^word atom? (^word 'spelling request ask) ^word ifelse) $word-text   ; ( word -- text )
(word-text 'intern request ask) $word-atom                                  ; ( word -- atom )

; ( words -- atom ) joins the words with spaces.
($spaced $words
  ^words nil? '() (^words car word-text ^words cdr spaced append 32 cons) ifelse
) rec $spaced
(spaced $text ^text nil? '() (^text cdr) ifelse word-atom) $phrase

; ( fields -- entry ) from `(name kind inputs outputs words)`.
(dup car $name  cdr dup car $kind  cdr dup car $inputs  cdr dup car $outputs  cdr car $words
  ^inputs  ^outputs '((41)) append '-- cons  append '(40) cons ^name cons phrase $heading
  '() ^words phrase cons ^heading cons
  ^outputs ^word-atom map cons  ^inputs ^word-atom map cons  ^kind cons  ^name word-atom cons
) $entry

; ( module -- module ) rebuilds a module's name and entries.
($module ^module cdr cdr ^entry map  ^module cdr car cons  ^module car word-atom cons) $module

; ( value -- ... ) replaces the `ask-seed` of `requests.fp` with one that also rebuilds the answer to
; `library`.
($value
  ^value pair? (^value car ^token eq) '() ifelse (
    ^value answer  ^value cdr car 'library eq (^module map) () ifelse
  ) (^value print) ifelse
) $ask-seed
