1 -1 <<

;! a shift count cannot be negative
