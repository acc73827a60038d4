; Writes 1,000 numbers as one text, then parses, sorts and counts them with the libraries.
#use text
#use dictionary

0 1000 range (7919 * 613 % 1009 * to-text) map " " join
words ^to-number map (<) sort $numbers
^numbers last print
^numbers '() (0 (1 +) dict-update) fold dict-keys length print
