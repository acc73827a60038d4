use super::{cases, fails, grows_linearly, numbered, prints, run};

/// Each expression must display as this.
#[track_caller]
fn values(rows: &[(&str, &str)]) {
    let program: String = rows.iter().map(|it| format!("(display {}) (newline)\n", it.0)).collect();
    let output = run("lisp", &[], &program).ok();
    let found: Vec<_> = rows.iter().map(|it| it.0).zip(output.lines()).collect();
    assert_eq!(found, rows);
}

#[test]
fn the_recorded_cases() {
    cases("lisp", "", &[]);
    cases("lisp", "sym-dotted", &["--level", "1"]);
    cases("scheme", "", &[]);
}

#[test]
fn special_forms() {
    values(&[
        ("(list (if '() 1 2) (if 0 1 2) (if #f 1))", "(2 1 ())"),
        ("(list (and) (and 1 2) (and '() (car 5)))", "((()) 2 ())"),
        ("(list (or) (or '() 3) (or 1 (car 5)))", "(() 3 1)"),
        ("(list (when t 1 2) (when nil 1) (unless nil 3) (unless t 4))", "(2 () 3 ())"),
        ("(list (cond) (cond (5)) (cond (nil 1) (else 2 3)) (begin 1 2))", "(() 5 3 2)"),
        ("(let ((x 1)) (let ((x 2) (y x)) (list x y)))", "(2 1)"),
        ("(let* ((x 1) (x (+ x 1)) (y x)) y)", "2"),
        ("(let up ((i 0) (all '())) (if (= i 3) all (up (+ i 1) (cons i all))))", "(2 1 0)"),
        ("(list ((lambda all all)) ((lambda (a . rest) rest) 1 2))", "(() (2))"),
        ("(list car if (lambda (x) (+ x 1)))", "(#car $if (lambda (x) (+ x 1)))"),
        ("((lambda (q) (q x)) quote)", "x"),
        ("((lambda (if) (if 1 2)) +)", "3"),
        ("'(1 -2 +3 - 4x . 'a)", "(1 -2 3 - 4x quote a)"),
        ("(begin (eval '(define z 4)) (eval (list + 'z 1)))", "5"),
    ]);
}

#[test]
fn scope_is_lexical() {
    values(&[
        ("(let ((x 1)) (let ((f (lambda () x))) (let ((x 2)) (f))))", "1"),
        ("(((lambda (a) (lambda (b) (- a b))) 5) 3)", "2"),
        ("(let () (define (a n) (if (= n 0) 'a (b (- n 1)))) (define (b n) (a n)) (a 3))", "a"),
        ("(let () (define (f) 1) (eq? f f))", "(())"),
        ("(letrec ((ones (cons 1 (lambda () ones)))) (car ((cdr ones))))", "1"),
        ("(let () (define (a) (b)) (define c (list a)) (define (b) 7) ((car c)))", "7"),
        ("(let () (define n 0) (define (up) (set! n (+ n 1))) (up) (up) n)", "2"),
    ]);
    let counters = "(define (new n) (lambda () (set! n (+ n 1)) n))
        (define a (new 0)) (define b (new 10)) (a) (set! a a) (display (list (a) (b)))";
    prints(
        "lisp",
        &[(counters, "(2 11)"), ("(define (f) (car '(1))) (define car cdr) (display (f))", "()")],
    );
}

#[test]
fn a_shortcut_gives_way_to_a_new_meaning() {
    let program = "(define (f) (+ 5 2)) (display (f)) (define + -) (display (f))";
    prints("lisp", &[(program, "73"), ("(display (let ((+ *)) (+ 5 2)))", "10")]);
}

#[test]
fn functions() {
    values(&[
        ("(list (/ 7 2) (quotient -7 2) (remainder -7 2) (modulo -7 2))", "(3 -3 -1 1)"),
        ("(list (abs -2) (min 3 1 2) (max 1 3 2) (gcd 12 -18) (expt 2 10))", "(2 1 3 6 1024)"),
        ("(+ 9223372036854775807 1)", "-9223372036854775808"),
        ("(map not (list (< 1 2 2) (<= 1 2 2) (> 2 1) (>= 1 2)))", "((()) () () (()))"),
        (
            "(map (lambda (f) (filter f '(-1 0 2))) (list zero? positive? negative?))",
            "((0) (2) (-1))",
        ),
        ("(map (lambda (f) (filter f '(-1 0 2))) (list odd? even?))", "((-1) (0 2))"),
        (
            "(map (lambda (f) (filter f (list 1 'a '() '(1 . 2) car if)))
                  (list number? symbol? null? pair? list? procedure?))",
            "((1) (a) (()) ((1 . 2)) (()) (#car))",
        ),
        ("(list (equal? '(1 (2)) '(1 (2))) (eqv? '(1) '(1)))", "((()) ())"),
        ("(list (length '(a b)) (reverse '(a b)) (append '(a) '(b) 'c))", "(2 (b a) (a b . c))"),
        ("(list (list-tail '(a b) 1) (list-ref '(a b) 1) (caddr '(a b c)))", "((b) b c)"),
        ("(list (memq 'b '(a b)) (member '(1) '((1))) (memq '(1) '((1))))", "((b) ((1)) ())"),
        ("(list (assq 'a '((a 1))) (assoc '(1) '(((1) 2))) (assq 'z '()))", "((a 1) ((1) 2) ())"),
        ("(list (map + '(1 2) '(3 4 5)) (apply + 1 '(2 3)))", "((4 6) 6)"),
        ("(list (fold-left - 10 '(1 2)) (fold-right cons 'z '(1 2)))", "(7 (1 2 . z))"),
        ("(for-each display '(1 2))", "12()"),
    ]);
}

#[test]
fn tail_calls_take_no_space() {
    let program = "(define (down n)
        (cond ((= n 0) 'done) (else (and t (or nil (let ((m (- n 1))) (begin (apply down m '()))))))))
        (display (down 50000))";
    assert_eq!(run("lisp", &["--max-memory", "2M"], program).ok(), "done");
}

#[test]
fn errors_speak_of_lisp() {
    fails(
        "lisp",
        &[
            ("(f 1)", "line 1: `f` is not defined"),
            ("(set! x 1)", "line 1: `x` is not defined"),
            ("(car '())", "line 1: `car` needs a pair but was given `()`"),
            ("(+ 1 'a)", "line 1: `+` needs a number but was given `a`"),
            ("(5 1)", "line 1: `5` is not a function"),
            ("(define (f x) x) (f)", "line 1: too few arguments for `(f x)`"),
            ("(cons 1 2 3)", "line 1: too many arguments for `cons`"),
            ("(modulo 1 0)", "line 1: division by zero"),
            ("(list-ref '(a) 1)", "line 1: `(a)` has no item at index 1"),
            ("(let ((x)) x)", "line 1: `(let ((x)) x)` is malformed"),
            ("(lambda (x x) x)", "line 1: `x` is bound twice"),
            ("(letrec ((a b) (b 1)) a)", "line 1: `b` is used before its definition"),
            ("(error 'no '(1 2))", "line 1: no (1 2)"),
            ("1\r\n(car\n", "line 2: this `(` is never closed"),
            ("1\n\n)", "line 3: unexpected `)`"),
            ("'(1 . 2 3)", "line 1: a dot must stand before the last item of a list"),
            ("9223372036854775808", "line 1: `9223372036854775808` does not fit in 64 bits"),
        ],
    );
}

#[test]
fn an_opening_import_chooses_the_truth() {
    prints(
        "lisp",
        &[
            ("(display (list (if '() 1 2) (car '(#f)) (/ 7 2)))", "(2 () 3)"),
            ("; first\n(import (rnrs (6))) (import (scheme write)) (display (if '() #t 2))", "#t"),
            ("1 (import (scheme base)) (display #f)", "()"),
        ],
    );
    prints(
        "scheme",
        &[(
            "(display (list (and 1 #f) (or) (< 2 1) (symbol? #t) (filter not '(#f ()))))",
            "(#f #f #f #f (#f))",
        )],
    );
}

#[test]
fn strings_comments_and_templates() {
    prints(
        "lisp",
        &[
            (
                r#"(write (list (length '("a b")) '(1 . "b") (eq? #\a #\a) "a\nb"))"#,
                r#"(1 (1 . "b") (()) "a\nb")"#,
            ),
            ("\\ a remark (\n(display '(a \\ b a,b)) \\ another", r#"(a \ b a,b)"#),
            (
                "(display `(1 `(,(2 ,(+ 1 2))) ,@'() . ,(+ 2 2)))",
                "(1 (quasiquote ((unquote (2 3)))) . 4)",
            ),
        ],
    );
    fails(
        "lisp",
        &[
            ("\n\"abc", r#"line 2: this `"` is never closed"#),
            ("#| #| |#", "line 1: this `#|` is never closed"),
            (r#""\q""#, r#"line 1: this Lisp has no escape `\q`"#),
            (r#"#\nonesuch"#, "line 1: no character is named `nonesuch`"),
            (r#"("a" 1)"#, r#"line 1: `"a"` is not a function"#),
            (r#"(substring "abc" 2 5)"#, r#"line 1: `"abc"` has no characters from 2 to 5"#),
            ("(integer->char -1)", "line 1: no character has number -1"),
            ("`(,@5)", "line 1: `5` is no list, so it cannot be spliced"),
        ],
    );
}

#[test]
fn an_error_gives_the_line_of_the_form_that_failed() {
    fails(
        "scheme",
        &[
            ("(define (f x)\n  (error \"Too big:\" x \"s\"))\n(f 1)", r#"line 2: Too big: 1 "s""#),
            ("(define (f x) x)\n(let ((y 1))\n  (f))", "line 3: too few arguments for `(f x)`"),
            (
                "(map (lambda (x)\n  (+ x 1))\n  '(a))",
                "line 2: `+` needs a number but was given `a`",
            ),
            ("\n(map car '(1))", "line 2: `car` needs a pair but was given `1`"),
            ("\n(eval (list 'car 5))", "line 2: `car` needs a pair but was given `5`"),
            ("1\n\nx", "line 3: `x` is not defined"),
        ],
    );
}

#[test]
fn what_is_lacking_is_refused_by_name() {
    fails(
        "scheme",
        &[
            ("\n(* 2 1.5)", "line 2: this Lisp has no fractions or decimals and so no `1.5`"),
            ("'(1/2)", "line 1: this Lisp has no fractions or decimals and so no `1/2`"),
            ("(/ 1 2)", "line 1: this Lisp has no fractions and so no `(/ 1 2)`"),
            ("#(1 2)", "line 1: this Lisp has no vectors and so no `#(`"),
            ("(make-vector 3)", "line 1: this Lisp has no vectors and so no `make-vector`"),
            ("(set-car! '(1) 2)", "line 1: this Lisp has no mutators and so no `set-car!`"),
            ("(call/cc car)", "line 1: this Lisp has no continuations and so no `call/cc`"),
            ("(runtime)", "line 1: this Lisp has no clock and so no `runtime`"),
            (
                "(define-syntax s (syntax-rules () ((_ . a) 1)))",
                "line 1: this Lisp has no `define-syntax`",
            ),
            ("\n(import (srfi 1))", "line 2: this Lisp has no library `(srfi 1)`"),
        ],
    );
}

/// Scheme gives the true result or refuses, by the shortcut and the long way alike.
#[test]
fn scheme_refuses_what_does_not_fit_in_64_bits() {
    let edges = [0, 1, -1, 3037000500, 1 << 62, -1 << 62, i64::MAX, i64::MIN];
    type Checked = fn(i64, i64) -> Option<i64>;
    let operations: [(&str, Checked); 3] =
        [("+", i64::checked_add), ("-", i64::checked_sub), ("*", i64::checked_mul)];
    let (mut program, mut output) = (String::new(), String::new());
    for (name, checked) in operations {
        for (a, b) in edges.iter().flat_map(|&a| edges.map(|b| (a, b))) {
            if let Some(result) = checked(a, b) {
                program += &format!("(write (list ({name} {a} {b}) (apply {name} '({a} {b}))))");
                output += &format!("({result} {result})");
            }
        }
    }
    let powers = "(write (list (expt -2 63) (expt 3 39) (expt -1 9223372036854775807) (expt 0 0)))";
    let exact = "(-9223372036854775808 4052555153018976267 -1 1)";
    prints("scheme", &[(&program, &output), (powers, exact)]);
    for (form, step) in [
        ("(let f ((n 21)) (if (= n 0) 1 (* n (f (- n 1)))))", "(* 21 2432902008176640000)"),
        ("(+ MAX 1)", "(+ MAX 1)"),
        ("(+ 0 MIN MIN)", "(+ MIN MIN)"),
        ("(- MIN 1)", "(- MIN 1)"),
        ("(- MIN)", "(- 0 MIN)"),
        ("(abs MIN)", "(- 0 MIN)"),
        ("(gcd MIN 0)", "(- 0 MIN)"),
        ("(* MIN -1)", "(* MIN -1)"),
        ("(* -1 MIN)", "(* -1 MIN)"),
        ("(* 1 4294967296 4294967296)", "(* 4294967296 4294967296)"),
        ("(/ MIN -1)", "(quotient MIN -1)"),
        ("(quotient MIN -1)", "(quotient MIN -1)"),
        ("(expt 2 63)", "(expt 2 63)"),
        ("(expt 2 64)", "(expt 2 64)"),
        ("#x8000000000000000", "#x8000000000000000"),
        (r#"(string->number "9223372036854775808")"#, "9223372036854775808"),
    ] {
        let [form, step] = [form, step].map(|it| {
            it.replace("MAX", &i64::MAX.to_string()).replace("MIN", &i64::MIN.to_string())
        });
        fails("scheme", &[(&form, &format!("line 1: `{step}` does not fit in 64 bits"))]);
    }
    values(&[("(list (expt 2 64) (* 4294967296 4294967296) '#b101)", "(0 0 #b101)")]);
}

#[test]
fn radixes_and_optional_arguments() {
    let program = r##"(for-each write (list
        '(#b101 #o17 #d-9 #XfF #e#x10 #x#e-0 #x-8000000000000000)
        (map string->number '("#xff" "+7" "#b2" "" "#x" "-" "ff" "#x#x1"))
        (list (string->number "1e3" 16) (string->number "#d10" 2) (string->number "8" 8))
        (map number->string '(0 5 -255 -9223372036854775808) '(2 2 16 8))
        (list (member 2 '(1 2 3) <) (member 2 '(1) =) (assoc 2 '((2 a) (3 b)) <))
        (let ((n 0)) (member 1 '(5 6) (lambda (a b) (set! n (+ n b)) #f)) (list n))
        (list (string->list "abc" 1) (string->list "abc" 1 2) (string->list "abc" 3))
        (list (/ 1) (/ -1) (letrec* ((a 1) (b (+ a 1))) b))))"##;
    let output = [
        "(5 15 -9 255 16 0 -9223372036854775808)",
        "(255 7 #f #f #f #f #f #f)",
        "(483 10 #f)",
        r#"("0" "101" "-ff" "-1000000000000000000000")"#,
        "((3) #f (3 b))",
        "(11)",
        r"((#\b #\c) (#\b) ())",
        "(1 -1 2)",
    ];
    prints("scheme", &[(program, &output.concat())]);
    fails(
        "scheme",
        &[
            ("(/ 2)", "line 1: this Lisp has no fractions and so no `(/ 1 2)`"),
            ("'#x1/a", "line 1: this Lisp has no fractions or decimals and so no `#x1/a`"),
            ("'#i1", "line 1: this Lisp has no fractions or decimals and so no `#i1`"),
            ("'+inf.0", "line 1: this Lisp has no fractions or decimals and so no `+inf.0`"),
            ("(number->string 1 0)", "line 1: a radix must be 2, 8, 10 or 16, not 0"),
            (r#"(string->list "a" 2)"#, r#"line 1: `"a"` has no characters from 2 to 1"#),
            ("(member 1 '() 2)", "line 1: `member` needs a function but was given `2`"),
            ("(member 1 '() = 2)", "line 1: too many arguments for `member`"),
        ],
    );
}

#[test]
fn every_selector_of_up_to_four_letters() {
    let mut program = "(define (tree n depth) (if (= depth 0) n
        (cons (tree (* 2 n) (- depth 1)) (tree (+ (* 2 n) 1) (- depth 1)))))"
        .to_owned();
    // Each leaf's number spells the way to it, after a leading 1.
    for leaf in 4..32u32 {
        let depth = leaf.ilog2();
        let letters = String::from_iter((0..depth).map(|bit| ["a", "d"][leaf as usize >> bit & 1]));
        program += &format!("(display (c{letters}r (tree 1 {depth})))");
    }
    prints("scheme", &[(&program, &String::from_iter((4..32).map(|it| it.to_string())))]);
}

#[test]
fn a_programs_own_definition_wins() {
    prints(
        "lisp",
        &[
            ("(define (f) (do 1 2)) (define (do a b) (+ a b)) (display (f))", "3"),
            ("(define (f) (delay 1)) (define (delay x) x) (display (f))", "1"),
            ("(define (random n) 4) (define (write x) (display x)) (write (random 9))", "4"),
        ],
    );
}

#[test]
fn do_and_case_loop_in_constant_space() {
    let program = "(define (down n) (case n ((0) 'done) (else (down (- n 1)))))
        (display (do ((i 0 (+ i 1))) ((= i 50000) (down i))))";
    assert_eq!(run("scheme", &["--max-memory", "2M"], program).ok(), "done");
}

#[test]
fn steps_grow_with_the_program() {
    grows_linearly("lisp", 50, |n| numbered(n, |i| format!("(define (f{i} x) x) (f{i} 1)")));
    grows_linearly("lisp", 50, |n| {
        numbered(n, |i| format!("(define n{i}-and-a-long-common-end 1)"))
    });
    grows_linearly("lisp", 200, |n| format!("{}0{}", "(+ 1 ".repeat(n), ")".repeat(n)));
}
