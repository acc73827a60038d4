;;; Pointers: into the memory and out again
;
; Reading, printing and arithmetic are done by the level below, which knows nothing of boxes. So
; `export` removes the boxes from its operands, and `import` adds boxes to its results.

; ( memory value -- memory value ) gives each pair and number in `value` a box.
($import $value
  ^value plain-pair? (^value car import $first  ^value cdr import ^first cons boxed)
  (^value number?)   (^value boxed) elif
                     (^value) ifelse
) rec $import

; ( memory value -- value ) makes a copy of the value's current contents, without boxes. A closure's
; environment is never printed, so it is left out. A table of the copies made so far preserves
; sharing, and detects cycles.
($value $memory
  ($export $value $copies  ^memory ^value contents $it
    ^value box? (^it pair?) and (
      ^value id-of number-key $key  ^copies ^key '() table-get $known
      ^known 'unfinished eq ^circular when
      ^known pair? (^copies ^known) (
        ^copies ^key 'unfinished table-put
        ^it record? (^it closure-body export $body '() ^body make-closure)
                    (^it car export $first  ^it cdr export ^first cons) ifelse $copy
        ^key ^copy table-put  ^copy
      ) ifelse
    ) (^copies ^it) ifelse
  ) rec $export
  '() ^value export $copy $_  ^copy
) $export

; ( memory value -- contents ) for a value that must be a pair.
($value $memory  ^memory ^value contents $it
  ^it plain-pair? (^it) (^memory ^value export 'pair expected) ifelse
) $as-pair

; ( memory list -- items ) gives a plain list of the items. The items themselves stay boxed.
($list $memory  ^memory written $writes
  ($items $list  ^writes ^list follow $it $passed
    ^it nil? '() (^passed  ^memory ^list as-pair cdr  items ^it car cons) ifelse
  ) rec $items
  '() ^list items
) $items-of

; ( memory value -- memory ) pushes onto the program's stack.
($value $memory ^memory ^memory top-of ^value cons boxed with-top) $give

; ( memory -- memory value ) pops from the program's stack.
($memory
  ^memory top-of '() eq ('() 'underflow raise) when
  ^memory ^memory top-of as-pair $link  ^memory ^link cdr with-top  ^link car
) $demand

; ( memory -- memory number )
(demand $value $memory  ^memory ^memory ^value export $number
  ^number number? (^number) (^number 'number expected) ifelse
) $demand-number
