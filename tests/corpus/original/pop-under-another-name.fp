(^pop $bind 5 'x bind ^x print ^push $get 'x get print)

;> 5
;> 5
