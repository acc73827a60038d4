;;; Doc comments in a linked file
;
; The request `library` gives each doc comment as an entry, and an entry's heading and first sentence
; are atoms with spaces in them. No text reads as such an atom. So the linker writes those as words,
; and a word that holds a bracket or the like as the list of its characters:
;
;     ( ( 39 ) special ( ) ( form ) ( ( 96 39 120 96 ) reads as `quote x`. ) )
;
; This file, which goes on from `requests.fp`, puts them together again when a program asks. It
; also serves folders that `forsp extract` wrote without it, so it keeps to their words: no `elif`.

($map $fn $list ^list nil? '() (^list cdr ^fn map ^list car fn cons) ifelse) rec $map
($append $back $front ^front nil? ^back (^front cdr ^back append ^front car cons) ifelse) rec $append

($word ^word atom? (^word 'spelling request ask) ^word ifelse) $word-text   ; ( word -- text )
(word-text 'intern request ask) $word-atom                                  ; ( word -- atom )

; ( words -- atom ) joins them with spaces.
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

; ( module -- module )
($module ^module cdr cdr ^entry map  ^module cdr car cons  ^module car word-atom cons) $module

; ( value -- ... ) is `ask-seed` again, with that done to the answer.
($value
  ^value pair? (^value car ^token eq) '() ifelse (
    ^value answer  ^value cdr car 'library eq (^module map) () ifelse
  ) (^value print) ifelse
) $ask-seed
