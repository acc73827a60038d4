use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::{cases, grows_linearly, numbered, prints, run};

#[test]
fn the_recorded_cases() {
    cases("om", "", &[]);
    cases("om", "unicode-character", &["--level", "1"]);
}

#[test]
fn rules_that_the_cases_leave_open() {
    prints(
        "om",
        &[
            ("copy {a`", "{a`}}{a`}}"),
            ("a\rb } c", "a\rb"),
            ("= operand {a} {}", "{{}}"),
            ("separator {a` b}", "{}"),
            ("lexicon lexicon {b a{1}{2} a}", "{b{2}\na}"),
            ("[lexicon]<- {a{3}} [lexicon]<- {b{2}} {a{1}}", "{b{2}\na{3}}"),
            ("[lexicon]<- {{1}} {a}", "{a{1}}"),
            ("find {a} drop <-[pairs] {a{1} b{2}}", "{b{2}}{}"),
            ("->[operator] {a\u{301}} {\u{323}}", "{a\u{323}\u{301}}"),
            ("substitute {define} {define {} {copy {a}}}", "{define}{{a}{a}}"),
            ("do [lexicon]<- ->[literal] {}", "dequote\noperator\n->[lexicon]\nswap\nliteral"),
        ],
    );
}

#[test]
fn both_ends_find_the_same_characters() {
    let text: String = "a\r\né🇫🇷🇩🇪🇮x👨‍👩‍👧👍🏽한글\u{600}1क्षि\u{301}\r".nfd().collect();
    let characters: Vec<String> =
        text.graphemes(true).map(|it| format!("{{{}}}", it.replace('\n', "`\n"))).collect();
    let all = |pull: &str| {
        let each = format!("each {{dequote choose {{drop}} {{skip {{each}} {pull}}} copy}}");
        run("om", &[], &format!("define {{{each}}} {{each {{{text}}}}}\n")).ok()
    };
    assert_eq!(all("<-[characters]"), characters.concat());
    assert_eq!(all("[characters]->"), characters.into_iter().rev().collect::<String>());
}

#[test]
fn steps_grow_with_the_program() {
    grows_linearly("om", 300, |n| format!("{}{{a}}", "quote ".repeat(n)));
    grows_linearly("om", 200, |n| format!("{}{{}}", "[literal]<- {a} ".repeat(n)));
    grows_linearly("om", 50, |n| numbered(n, |i| format!("[lexicon]<- {{k{i}{{v}}}}")) + "{}");
    grows_linearly("om", 100, |n| {
        format!("{}{{{}}}", "drop <-[terms] drop [terms]-> ".repeat(n), "a b ".repeat(n))
    });
}
