;;; The table language: the built-in functions
;
; Each is a primitive, `( world stack -- world stack )`. One that changes the world first binds the
; stack to a name, which leaves the world on top.

; ( operation -- primitive ) makes a primitive of an operation on two integers. `comparison` does the
; same for a test.
($operation (take-integer $b take-integer ^b operation cons)) $arithmetic
($test (take-integer $b take-integer ^b test give-flag)) $comparison

($operation
  ( take-integer $b take-integer $a $stack
    ^b 0 eq ('(division by zero) stop) (^stack ^a ^b operation cons) ifelse )
) $division

(take-contents $rest take-any $first $stack
  ^rest ^first make-cell $list  ^stack ^list cons
) $do-cons

(take-contents $plain $stack
  ^plain nil? ('(expected a list with an item but found an empty one) stop) when
  ^stack ^plain first-of cons ^plain rest-of cons
) $do-uncons

(take-list $else take-list $then take-contents run  take-integer $flag $stack $world
  ^world ^stack  ^world ^flag 0 eq (^else) (^then) ifelse contents  run
) $do-ifte

; ( world stack -- world stack name body ) takes the name of a function.
(take-name $name $stack $world  ^world ^name body-named $body
  ^body nil? (^world ^name quoted '(no function is named _) fill-in stop) when
  ^world ^stack ^name ^body
) $take-function

($stack pull-body $body  ^stack ^body cons ^body pair? give-flag) $do-pull

; ( world -- world text ) is a name that the table does not hold, and that was never given before.
($temporary-name new-id $id $world  '#temporary spelling ^id digits append '(35) append $name
  ^world ^name body-named nil? (^world ^name) (^world temporary-name) ifelse
) rec $temporary-name

(take-integer $char $stack $world
  ^char character? (^world ^char '(_ is not a character) fill-in stop) unless
  ^world output nil? (^char write-char) (^char 1 list ^world output append-file) ifelse
  ^world ^stack
) $do-put

; ( list name primitive -- list )
($primitive $name ^primitive ^name cons cons) $primitive

'()
'dup    (take-any $x ^x cons ^x cons)                                           primitive
'dip    (take-contents $code take-any $x ^code run ^x cons)                     primitive
'pop    (take-any $_)                                                           primitive
'i      (take-contents run)                                                     primitive
'swap   (take-any $y take-any $x ^y cons ^x cons)                               primitive
'cons   ^do-cons                                                                primitive
'uncons ^do-uncons                                                              primitive
'[]     ('() cons)                                                              primitive
'ifte   ^do-ifte                                                                primitive
'def    (take-contents $plain take-name $name $stack ^name ^plain define ^stack) primitive
'undef  (take-function $_ $name $stack ^name undefine ^stack)                   primitive
'table  (take-contents $plain $stack ^plain install-table ^stack)               primitive
'sym    ($stack table-as-list $table ^stack ^table cons)                        primitive
'copy   (take-list $list $stack ^list deep-copy $copy ^stack ^copy cons)        primitive
'intern (take-function $body $_ ^body cons)                                     primitive
'pull   ^do-pull                                                                primitive
'tn     ($stack temporary-name make-list $name ^stack ^name cons)               primitive
'put    ^do-put                                                                 primitive
'input  (take-name $path $stack ^path read-file ^path make-source with-source ^stack) primitive
'output (take-name $path $stack '() ^path write-file ^path with-output ^stack)  primitive
'exit   (0 exit)                                                                primitive
'+      ^+ arithmetic                                                           primitive
'-      ^- arithmetic                                                           primitive
'*      ^* arithmetic                                                           primitive
'/      ^/ division                                                             primitive
'%      ^% division                                                             primitive
'<      ^< comparison                                                           primitive
'>      ^> comparison                                                           primitive
'=      ^eq comparison                                                          primitive
'(39 61) intern  (take-list $b take-list ^b eq give-flag)                       primitive
'int?   (take-any number? give-flag)                                            primitive
'list?  (take-any list? give-flag)                                              primitive
reverse $builtins

; Four more primitives serve only the reader, which undefines their names when it is done. `peek` and
; `next` give one character of the source. The reader could get a character by installing the table
; `chars` for one `pull`. But it would have to save the old table with `sym`, which makes a copy, and
; restoring that copy would cut every existing list off from later redefinitions.

($stack $world ^world ^stack  ^world unread nil? 0 (^world unread car) ifelse cons) $do-peek

($stack $world  ^world unread $rest
  ^rest nil? (^world stuck) when
  ^world ^rest cdr with-unread  ^stack ^rest car cons
) $do-next

^builtins
'peek     ^do-peek                                                              primitive
'next     ^do-next                                                              primitive
'stuck    (drop stuck)                                                          primitive
'overflow (drop '(the number does not fit in 64 bits) stop)                     primitive
$builtins
