'(a b) 2 nth

;! the list has no item at index 2
