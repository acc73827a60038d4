; Adds up the multiples of 3 or 5 below 100,000: remainders by small divisors.
0 1 100000 ($n ^n 3 % 0 eq (^n 5 % 0 eq) or (^n +) when) for print
