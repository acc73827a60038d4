; Five friends row in one boat, a seat each. Who sits where? State the clues, and `amb` finds out.
#with amb
#use math

; ( taken -- taken seat ) chooses a seat that is still free. Seat 1 is the bow, and seat 5 the stern.
($taken  1 6 range amb $seat  ^taken ^seat member? not require  ^taken ^seat cons ^seat) $sit

(- abs 1 eq) $neighbours?   ; ( seat seat -- flag )

'()
sit $ada   '(1 5) ^ada member? not require   ; Ada is at neither end.
sit $bo    ^bo ^ada > require                ; Bo is somewhere behind Ada,
           ^bo ^ada neighbours? not require  ; but not right behind her.
sit $cy    ^cy ^bo neighbours? require       ; Cy is next to Bo,
           ^cy ^ada neighbours? not require  ; and not next to Ada.
sit $di    ^di ^ada < require                ; Di is ahead of Ada.
sit $ed    ^ed ^cy neighbours? require       ; Ed is next to Cy.
drop

'Ada ^ada 'Bo ^bo 'Cy ^cy 'Di ^di 'Ed ^ed  5 (2 list print) times

;> (Ed 3)
;> (Di 1)
;> (Cy 4)
;> (Bo 5)
;> (Ada 2)
