//! Random programs.

use std::cell::Cell;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};

/// The same cases on every run.
pub fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2024);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Tries so many values. `compare` says whether it could, which it must for nine in ten.
#[track_caller]
pub fn compare_many<S: Strategy>(
    cases: u32,
    values: S,
    compare: impl Fn(S::Value) -> Result<bool, TestCaseError>,
) {
    let compared = Cell::new(0);
    let count = |value| compare(value).map(|done| compared.update(|it| it + u32::from(done)));
    TestRunner::new(config(cases)).run(&values, count).unwrap_or_else(|why| panic!("{why}"));
    println!("{} of {cases} cases were compared", compared.get());
    assert!(10 * compared.get() >= 9 * cases, "too many cases met a limit");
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

/// Files to load, a program and its input. They read, write, make garbage and fail in many ways.
pub fn job() -> impl Strategy<Value = (Vec<String>, String, String)> {
    let worldly = || {
        one_of(
            "read|read print|read-char|read-char print|read-line drop write-line|dup write|\
             'é spelling|dup tag digits write-text|'(97 10 8238 98) intern|dup tag 3 eq ('(a 1) fail) when|\
             0 3000 range length|0 9000 (dup cons drop) for|'() 0 9000 (cons) for drop|dup tag 4 eq (7 exit) when",
        )
    };
    let text = || {
        let piece = one_of("a|-7|(1 (b))|^x|'y|é| |\n|\r\n|\r|; c\n|w |5 |() ");
        let slip =
            one_of("|||||)|(|$|123456789012345678901234567890123456789012345678901234567890");
        (vec(piece, 0..12), slip).prop_map(|(pieces, slip)| pieces.concat() + " " + &slip)
    };
    let file = || {
        let phrases = prop_oneof![30 => phrase(), 15 => worldly(), 1 => reflective()];
        (built_from(phrases), text(), any::<bool>()).prop_map(|(code, data, has_data)| {
            match has_data {
                true => format!("((read) $_ {code}){data}"),
                false => code,
            }
        })
    };
    (vec(file(), 0..3), file(), text())
}
