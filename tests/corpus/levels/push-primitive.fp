^car push

;! expected a name, found the primitive `car`
