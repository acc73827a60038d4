;;; Dictionaries
;
; A dictionary maps keys to values. A key is a number, an atom or a text, and `()` is the empty
; dictionary. Dictionaries are persistent: a word that puts or removes leaves a new dictionary, which
; shares most of the old one.
;
; A dictionary is a trie whose nodes are the tables of `tables.fp`. A key gives a path of numbers,
; each of which leads to the next table. The last table holds the entry under the key's kind, so keys
; of different kinds never clash:
;
;     "to"   116 → 111 → text        to   116 → 111 → atom        116   116 → number
;
; Nothing is hashed, so no choice of keys makes them collide. Each number of a path costs time
; logarithmic in the size of its table, and at worst one step for each of its 64 bits.

#use tables

'number atom-key $number-kind
'atom atom-key $atom-kind
'text atom-key $text-kind

; ( value -- flag )
($text? $value
  ^value pair? (^value car number? (^value cdr text?) '() ifelse) (^value nil?) ifelse
) rec $text?

; ( key -- path kind )
($key
  ^key number? ('() ^key cons ^number-kind)
  (^key atom?) (^key spelling ^atom-kind) elif
  (^key text?) (^key ^text-kind) elif
               ('(expected a number, an atom or a text as a key, found) ^key 1 list append fail) ifelse
) $locate

; ( dictionary key -- entry ) is `(key . value)`, or `()` if there is none.
(locate $kind  (number-key '() table-get) each  ^kind '() table-get) $entry-of

; ( table key value -- table ) puts the value, or removes the key if the value is `()`. So a removal
; leaves no empty table behind.
($value  ^value nil? ^table-remove (^value table-put) ifelse) $store

; ( dictionary key entry -- dictionary ) rebuilds the tables along the key's path.
($entry locate $kind
  ($walk $path $table
    ^path nil? (^table ^kind ^entry store) (
      ^path car number-key $turn
      ^table ^turn  ^table ^turn '() table-get ^path cdr walk  store
    ) ifelse
  ) rec force
) $set-entry

;; dict-put ( dictionary key value -- dictionary )
;; Gives `key` this value, in place of any that it had.
;;   '() 'a 1 dict-put 'a 2 dict-put dict-entries  =>  ((a . 2))
;;   '() '(a b) 1 dict-put  fails  expected a number, an atom or a text as a key
($value $key  ^key  ^value ^key cons  set-entry) $dict-put

;; dict-get ( dictionary key default -- value )
;; The value of `key`, or `default` if it has none.
;;   '() "a" 1 dict-put $d  ^d "a" 0 dict-get  ^d 'a 0 dict-get  ^d 97 0 dict-get  =>  1 0 0
($default entry-of $entry  ^entry nil? (^default) (^entry cdr) ifelse) $dict-get

;; dict-has? ( dictionary key -- flag )
;; Does `key` have a value?
;;   '() "" '() dict-put $d  ^d "" dict-has?  ^d "a" dict-has?  =>  t ()
(entry-of pair?) $dict-has?

;; dict-update ( dictionary key default fn -- dictionary )
;; Applies `fn ( value -- value )` to the value of `key`, or to `default`, and puts the result.
;;   '(a b a) '() (0 (1 +) dict-update) fold 'a 0 dict-get  =>  2
($fn $default $key $dictionary
  ^dictionary ^key ^default dict-get fn $value
  ^dictionary ^key ^value dict-put
) $dict-update

;; dict-remove ( dictionary key -- dictionary )
;; The dictionary without `key`, which need not be in it.
;;   '() 'a 1 dict-put 'b 2 dict-put 'a dict-remove 'z dict-remove dict-keys  =>  (b)
;;   '() "one" 1 dict-put "one" dict-remove  =>  ()
('() set-entry) $dict-remove

; ( entries dictionary -- entries ) adds the entries of a table and of all the tables within it.
($collect
  table-entries ($slot  ^slot cdr  ^slot car number? ^collect ^cons ifelse) each
) rec $collect

;; dict-entries ( dictionary -- pairs )
;; A pair `(key . value)` for each key. They are not sorted, but their order is the same in every run
;; and on every engine.
;;   '() 2 'b dict-put 1 'a dict-put dict-entries (car swap car >) sort  =>  ((1 . a) (2 . b))
('() swap collect reverse) $dict-entries

;; dict-keys ( dictionary -- keys )
;; The keys, in the order of `dict-entries`.
;;   '() 2 'b dict-put 1 'a dict-put dict-keys (<) sort  =>  (1 2)
(dict-entries ^car map) $dict-keys

;; dict-fold ( dictionary initial fn -- result )
;; Starts from `initial` and combines it with each entry by `fn ( result key value -- result )`, in the
;; order of `dict-entries`.
;;   '() 'a 1 dict-put 'b 2 dict-put  0 ($value $key ^value +) dict-fold  =>  3
($fn $initial  dict-entries ^initial ($entry  ^entry car ^entry cdr fn) fold) $dict-fold
