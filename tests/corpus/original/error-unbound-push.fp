(^nowhere)

;! `nowhere` is not bound
