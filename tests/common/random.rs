//! Random programs.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// The same cases on every run.
pub fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2024);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

fn one_of(phrases: &'static str) -> impl Strategy<Value = String> {
    select(phrases.split('|').map(str::to_owned).collect::<Vec<_>>())
}

/// Phrases that mostly succeed, so that a program gets far, and some that mostly fail.
fn phrase() -> impl Strategy<Value = String> {
    prop_oneof![
        8 => one_of("0|1|-3|7|4611686018427387904|'t|'()|'a|'(1 (2) b)|^a|^b|^f|^car|^+|^dup"),
        6 => one_of("$a|$b|$f|a|b|f|force|dup|swap|over|rot|drop"),
        6 => one_of("eq|cons|cswap|tag|dup print|cons car|cons cdr|eq cswap|nil?|pair?|if|ifelse"),
        3 => one_of("tag 5 +|tag 3 -|tag -6 *|tag 2 <|tag 2 /|tag 62 <<|tag push|tag push push"),
        1 => one_of("car|cdr|+|*|%|push|stack|c|$car|$eq|$force|length|quote"),
    ]
}

/// Phrases that keep names from being resolved ahead of time.
fn reflective() -> impl Strategy<Value = String> {
    one_of("'(a) car pop|'(b) car push|^pop|^push|$pop|$push|env car|'a ^pop $f f")
}

fn built_from(phrase: impl Strategy<Value = String> + 'static) -> impl Strategy<Value = String> {
    let code = phrase.prop_recursive(3, 30, 5, |inner| {
        let body = vec(inner, 0..6).prop_map(|phrases| format!("({})", phrases.join(" "))).boxed();
        prop_oneof![
            3 => (body.clone(), one_of("|force|$f|$f f|$f f f|2 swap times")).prop_map(|it| it.0 + " " + &it.1),
            1 => (body.clone(), body.clone()).prop_map(|(a, b)| format!("^if (nil?) {a} {b} endif")),
            1 => (body.clone(), body).prop_map(|(a, b)| format!(
                "($go $n ^if (^n 0 eq) {a} ({b} force ^n 1 - go 5) endif) rec $g 2 g"
            )),
        ]
    });
    vec(code, 1..14).prop_map(|code| {
        format!("1 $a '(x y) $b (2) $f 5 '() 't 3 '(4) 2 1 0 {} stack print", code.join(" "))
    })
}

/// A program that prints its stack at the end. One in three plays with its bindings.
pub fn program() -> impl Strategy<Value = String> {
    prop_oneof![
        2 => built_from(phrase()),
        1 => built_from(prop_oneof![6 => phrase(), 1 => reflective()]),
    ]
}
