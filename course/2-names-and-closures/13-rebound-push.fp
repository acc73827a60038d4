; `^x` calls whatever `push` is bound to.
((print) $push  ^anything)
;> anything
