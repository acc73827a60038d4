('before print nowhere 'after print)

;> before
;! `nowhere` is not bound
