;;; The general path
;
; Names cannot be resolved ahead of time in a program that computes them, uses `env`, or gives
; `push` or `pop` another name or meaning. Such a program stays data, and we compile in its place
; the evaluator below. It is far shorter than the self-hosted one, because it need not keep a stack
; or closures of its own: the program's are the real ones.

'(
  ; ( env name -- value )
  ($name $env  ^env ^name assoc $binding
    ^binding nil? (^env ^name cons 'unbound raise) (^binding cdr) ifelse
  ) $lookup

  ; ( env name -- value ) is what an unbound word pushes.
  ($name $env
    ^prelude? (stack $stack ^name ^stack ^env unbound-word) (^env ^name lookup) ifelse
  ) $unbound

  ; ( env value code interpret -- ... ) calls a value, and goes on with `code`.
  ($interpret $code $value $env
    ^value ^the-pop eq  ($name $bound ^env ^bound ^name cons cons ^code interpret) (
    ^value ^the-push eq ($name ^name atom? (^env ^name lookup) (^name push) ifelse
                         ^env ^code interpret) (
    ^code nil?          ^value
                        (value ^env ^code interpret)
    ifelse) ifelse) ifelse
  ) $call

  ; ( env code -- ... )
  ($interpret $code $env
    ^code nil? () (
      ^code car $form  ^code cdr $rest
      ^form 'quote eq (^rest nil? ('() 'lone-quote raise) when  ^rest car ^env ^rest cdr interpret) (
      ^form number?   (^form ^env ^rest interpret) (
      ^form atom?     (^env ^form assoc $binding
                       ^binding nil? (^env ^form unbound ^env ^rest interpret)
                                     (^env ^binding cdr ^rest ^interpret call)
                       ifelse)
                      ((^env ^form interpret) ^form relabel ^env ^rest interpret)
      ifelse) ifelse) ifelse
    ) ifelse
  ) rec $interpret

  ; ( env module -- words ) is at run time what its namesake in `10-program.fp` is ahead of time.
  (open-module $entries $code $_ $env
    ^code 3 take '($token) equal? ^token when
    ^code nil? '() (^env ^code '(env) append interpret) ifelse $defined
    ^entries (entry-kind 'special eq not) filter ($entry
      ^natives ^defined append ^entry car lookup ^entry car cons ^entry entry-kind cons
    ) map
  ) $load-module

  library ^prelude? (1 take) unless
  '() ($module $words ^words ^words ^cdr map ^module load-module append) fold
  (car 'public eq ^internal? or) filter ^cdr map
  ^program interpret
) $interpreter

; Code that binds `natives` to the compiled words which that evaluator's programs use as they are.
^primitives ^replacements append ^car map
'('()) ($name
  ^name 'push eq 'the-push (^name 'pop eq 'the-pop ^name ifelse) ifelse $own
  'quote ^own 'push 'quote ^name 'cons 'cons 7 list append
) fold '($natives) append $bind-natives

; ( globals value name -- globals )
(cons cons) $define

; ( program internal? prelude? -- )
($prelude? $internal? $program
  't load-library ^trusted-push swap append
  ^program constant                            'program   define
  ^internal? constant                          'internal? define
  ^prelude? constant                           'prelude?  define
  ^token                                       'token     define
  'PUSH '() operand                            'the-push  define
  'POP '() operand                             'the-pop   define
  '() 2 'relabel 'pure '() operator native     'relabel   define
  ^bind-natives ^interpreter append compile
) $compile-general
