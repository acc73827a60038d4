; Reads numbers to the end of the input, and reports their averages. The comments at the end are a test:
; the input to give, and the output to expect.
;
;     echo 3 1 4 1 5 | forsp examples/stats/main.fp

#use ./averages.fp
#use text
#use input

'() (read-number) (cons) while drop $numbers

^numbers length "count: {}" format write-line
^numbers nil? (
  ^numbers mean ^numbers median ^numbers mode "mean: {}, median: {}, mode: {}" format write-line
) unless

;< 3 1 4 1 5
;< 9 2 6 14
;> count: 9
;> mean: 5, median: 4, mode: 1
