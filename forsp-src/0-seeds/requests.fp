;;; What a small seed is not asked
;
; The prelude sends the host some twenty kinds of request, and a minimal seed answers only seven. This
; file answers the others in Forsp. It is used only in a linked file, where the linker puts it after
; the logic words.
;
; In each module that takes the token, the linker binds `print` to `ask-seed`, and `read` to a closure
; that does nothing. So `ask-seed` leaves its answer on the stack at once, and the `read` that follows
; has no effect.

$modules $token

(^token cons print) $send   ; ( request -- )
(send read) $ask            ; ( request -- answer )
($name $value '() ^value cons ^name cons) $request   ; ( value name -- request )

; A seed shows any request that it does not know, and stops. Every error is reported in that way. The
; request is clipped first, because a value with shared parts could take exponential time to print.

; ( value width depth -- value ) cuts a value down to 30 items a list and 4 levels of nesting. There
; is no arithmetic yet, so `width` and `depth` are lists, of which only the length counts.
'(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30) $full-width
($clip $depth $width $value
  ^value pair? not               (^value)
  (^width nil? (^depth nil?) or) '(...) elif
  (^value cdr ^width cdr ^depth clip  ^value car ^full-width ^depth cdr clip  cons) ifelse
) rec $clip
(^full-width '(1 2 3 4) clip send) $give-up   ; ( request -- )

; ( value kind -- ) fails because the value is not of that kind.
($kind $value '() ^value cons ^kind cons 'expected cons give-up) $expected

; With no `<` yet, a range is tested by shifting right and looking at what is left. `shed-4` shifts by
; four bits.
(push cdr) $halve
(halve halve halve halve) $shed-4

($n ^n number? (^n shed-4 shed-4 0 eq) and) $byte?
($n ^n number? (^n shed-4 halve halve halve 0 eq) and) $ascii?

; ( value -- flag ) holds for a Unicode scalar value: up to 0x10ffff, except the surrogates from
; 0xd800 to 0xdfff, which are the numbers that give 27 when shifted right by 11.
($n ^n number? (
  ^n shed-4 shed-4 halve halve halve $high  ^high shed-4 halve $plane
  ^high 27 eq not (^plane shed-4 0 eq (^plane 16 eq) or) and
) and) $character?

; ( text test -- flag )
($every? $test $text
  ^text nil? (^text pair? (^text car test) and (^text cdr ^test every?) and) or
) rec $every?

; ( text -- atom )
($text
  ^text (dup ascii? ($_ 't) ^character? ifelse) every? (^text 'intern request ask) (^text 'text expected) ifelse
) $intern

; ( -- line ) gives the next line, or `t` at the end of the input. After a CR (13) it must read the
; next character to look for an LF (10). A seed cannot put a character back, so a lone CR is an error.
('(read-char) ask) $next-char
($rest-of-line $char
  ^char nil? (^char 10 eq) or '()
  (^char 13 eq) (
    next-char $next
    ^next nil? (^next 10 eq) or '() ('(fail (a seed cannot read a line that ends in a lone CR)) send) ifelse
  ) elif
  (next-char rest-of-line ^char cons) ifelse
) rec $rest-of-line
(next-char $char ^char nil? 't (^char rest-of-line) ifelse) $read-line

; ( text -- text ) fails unless the text is ASCII, which Unicode normalisation leaves unchanged.
($text
  ^text ^ascii? every? ^text ('(fail (a seed has no Unicode tables beyond ASCII)) send) ifelse
) $only-ascii

; ( text -- texts ) splits into grapheme clusters. In ASCII, the only cluster of two characters is CR
; LF.
($graphemes $text
  ^text nil? '()
  (^text car 13 eq (^text cdr pair?) and (^text cdr car 10 eq) and)
    (^text cdr cdr graphemes '(13 10) cons) elif
  (^text cdr graphemes '() ^text car cons cons) ifelse
) rec $graphemes

; ( value -- value ). The modules are a constant of the linked file, and each `library` request gets a
; fresh copy of them.
($copy $value ^value pair? (^value cdr copy ^value car copy cons) (^value) ifelse) rec $copy

('spelling request ask) $digits   ; ( number -- text )

(cdr car) $request-value     ; of `(name value)`
(cdr cdr car) $raised-word   ; of `(raise unbound word …)`

; ( request -- ... ) answers any request but the three most frequent.
($whole  ^whole car $name  ^whole cdr pair? (^whole request-value) '() ifelse $value
  (^name eq) $is?
  'spelling is?              (^value atom? (^whole ask) (^value 'name expected) ifelse)
  ('digits is?)              (^value number? (^value digits) (^value 'number expected) ifelse) elif
  ('intern is?)              (^value intern) elif
  ('read-line is?)           ^read-line elif
  ('exit is?)                (^value byte? (^whole send) (^value 'status expected) ifelse) elif
  ('new-mark is?)            (^whole ask) elif
  ('library is?)             (^modules copy) elif
  ('nfd is? ('nfkd is?) or)  (^value only-ascii) elif
  ('graphemes is?)           (^value only-ascii graphemes) elif
  ('raise is? (^value 'unbound eq) and) (^whole raised-word 'unbound request send) elif
  ('fail is? ('raise is?) or)           (^whole give-up) elif
  ('() ^name cons 'no cons 'has cons 'seed cons 'a cons 'fail request send) ifelse
) $answer-rare

; ( request -- ... ) answers a request that still begins with the token. The three most frequent are
; tried here, since every `elif` of a long choice takes some steps even when an earlier arm is chosen.
(cdr $whole  ^whole car $name
  ^name 'write-text eq  (^whole request-value intern 'write request send)
  (^name 'write eq)     (^whole send) elif
  (^name 'read-char eq) (^whole ask) elif
                        (^whole answer-rare) ifelse
) $answer

; These two are what the rest of the linked file uses.

; ( value -- ... ) replaces `print` in the modules that take the token.
($value ^value pair? (^value car ^token eq) and (^value answer) (^value print) ifelse) $ask-seed

; ( closure -- ) makes the closure the seed's handler for unbound words.
('handler request send) $set-handler
