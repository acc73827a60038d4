((again) $again again)

;! `again` is not bound
