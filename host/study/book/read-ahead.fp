; Comes before the front end in the book's pages, where reading a library would take a second or two.
; So the page gives each as its `#use` lines, its headings, and the code `#ahead KEY`. For that key it
; gives the library's forms, which the seed's own reader takes at once.

#use text
#use reader

(all-forms $code ^code pair? (^code car '#ahead eq) and (^code last print read) (^code) ifelse) $all-forms
