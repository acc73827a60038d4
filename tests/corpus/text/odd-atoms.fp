'(34 92 63 63 47 37 115 32 40 955 128512) intern $odd ^odd print ^odd spelling print '"a\n" print '*/ print '??/ print '() intern tag print

;> "\??/%s (λ😀
;> (34 92 63 63 47 37 115 32 40 955 128512)
;> "a\n"
;> */
;> ??/
;> 1
