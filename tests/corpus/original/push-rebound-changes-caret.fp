((print) $push ^anything)

;> anything
