//! `forsp bootstrap --seed` on right and wrong seeds, and what the minimal seeds do beyond the contract.

use std::process::Command;
use std::sync::LazyLock;

use rayon::prelude::*;
use walkdir::WalkDir;

use crate::common::seed::{MINIMAL, SEED, build};
use crate::common::{FORSP, Folder, Ran, command, feed, forsp};

const MINIMAL_JS: &str = include_str!("../forsp-src/0-seeds/minimal.js");

// Expressions of `minimal.rs` that several variants replace.
const NAMES: &str = r#"["token", "stand-in", "quote", "t"]"#;
const FIRST_READABLE: &str = "(2..self.names.len())";
const EQ: &str = "self.pop()? == other";
const CHARACTERS: &str = "list(string.chars().map(character))";
const ASK_HANDLER: &str = "self.handler.clone().ok_or(unbound)";

/// A name, the course's file that must catch it, and expressions of `minimal.rs` with what replaces them.
type Variant = (&'static str, &'static str, &'static [(&'static str, &'static str)]);

#[rustfmt::skip]
const WRONG: &[Variant] = &[
    ("token-runs-on", "1-reading-and-printing/14-last-token", &[(
        "self.input.is_empty() && self.past_file",
        "self.input.is_empty() && self.env != Nil",
    )]),
    ("dynamic-scope", "2-names-and-closures/07-own-environment", &[(
        "mem::replace(&mut self.env, cell.1.clone())", "self.env.clone()",
    )]),
    ("cons-backwards", "3-pairs-and-choices/02-cons", &[(
        "cons(first, self.pop()?)", "cons(self.pop()?, first)",
    )]),
    ("all-is-true", "3-pairs-and-choices/07-only-t", &[(
        "(primitive, top)", r#"(primitive, if primitive == "cswap" && top != Nil { TRUE } else { top })"#,
    )]),
    ("eq-of-32-bits", "3-pairs-and-choices/11-eq-of-64-bits", &[(
        EQ, "match (self.pop()?, other) { (Number(a), Number(b)) => a as i32 == b as i32, (a, b) => a == b }",
    )]),
    ("mute", "4-errors/01-unbound-word", &[(r#"writeln!(stderr(), "error: {error}")"#, "Ok(())")]),
    ("no-tail-calls", "5-tail-calls-and-deep-calls/02-tail-calls", &[("code != Nil", "true")]),
    ("shallow", "5-tail-calls-and-deep-calls/03-deep-calls", &[(
        "self.waiting.len() == MAX_WAITING", "self.waiting.len() == 65_536",
    )]),
    ("saturates", "6-the-first-rule/05-wrapping", &[("Number(rest << 1)", "Number(rest.saturating_mul(2))")]),
    ("utf-16", "7-the-token-and-its-requests/11-spelling", &[(
        CHARACTERS, "list(string.encode_utf16().collect::<Vec<_>>().into_iter().map(|it| Number(it.into())))",
    )]),
    ("exit-ends-the-line", "7-the-token-and-its-requests/17-exit-no-newline", &[(
        "process::exit(n as i32)", "{ if n == 0 { println!() }; process::exit(n as i32) }",
    )]),
    ("request-is-not-shown", "7-the-token-and-its-requests/18-unknown-request", &[(
        "Err(self.show(request, 0)?)", r#"Err("unknown request".to_owned())"#,
    )]),
    ("readable-token", "7-the-token-and-its-requests/24-unreadable", &[
        (NAMES, r#"["@secret@", "a mark", "quote", "t"]"#), (FIRST_READABLE, "(0..self.names.len())"),
    ]),
    ("readable-mark", "7-the-token-and-its-requests/24-unreadable", &[
        (NAMES, r#"["(token", "@secret@", "quote", "t"]"#), (FIRST_READABLE, "(0..self.names.len())"),
    ]),
    ("readable-token-in-disguise", "7-the-token-and-its-requests/25-likely-names", &[
        (NAMES, r##"["#token", "a mark", "quote", "t"]"##), (FIRST_READABLE, "(0..self.names.len())"),
        ("self.names[place].clone()", r#"if place == 0 { "?".into() } else { self.names[place].clone() }"#),
    ]),
    ("stack-upside-down", "8-the-second-rule/02-stack", &[(
        "list(self.stack.iter().rev().cloned())", "list(self.stack.iter().cloned())",
    )]),
    ("handler-waits", "8-the-second-rule/11-tail-calls", &[(
        ASK_HANDLER, "{ if self.code == Nil { self.waiting.push((Nil, Nil)) }; self.handler.clone().ok_or(unbound) }",
    )]),
];

/// These keep the contract.
#[rustfmt::skip]
const RIGHT: &[Variant] = &[
    ("no-collector", "", &[(
        "vec![mem::take(&mut self.0), mem::take(&mut self.1)]",
        "{ mem::forget((mem::take(&mut self.0), mem::take(&mut self.1))); vec![] }",
    )]),
    ("no-spellings", "", &[(
        "self.names[place].clone()", r#"if place < 2 { Err("hidden")? } else { self.names[place].clone() }"#,
    )]),
    ("spellings-that-are-no-forms", "", &[
        (NAMES, r#"[")", "t t", "quote", "t"]"#), (FIRST_READABLE, "(0..self.names.len())"),
    ]),
];

/// One build of `minimal.rs` that is whichever variant `VARIANT` names. It refuses a linked file, so
/// the course never goes past stage 9.
static VARIANTS: LazyLock<String> = LazyLock::new(|| {
    let mut source = MINIMAL.replace(
        "fn main() {",
        r#"static VARIANT: std::sync::LazyLock<String> = std::sync::LazyLock::new(|| env::var("VARIANT").unwrap());
        fn main() { assert!(fs::metadata(env::args().nth(1).unwrap()).unwrap().len() < 10_000);"#,
    );
    for (name, _, changes) in WRONG.iter().chain(RIGHT) {
        for (old, new) in *changes {
            assert_eq!(MINIMAL.matches(old).count(), 1, "{old}");
            source = source
                .replace(old, &format!("(if *VARIANT == {name:?} {{ {new} }} else {{ {old} }})"));
        }
    }
    build("variants", &source)
});

fn take(variant: &str, seed: &str) -> Ran {
    feed(command(FORSP).args(["bootstrap", "--seed", seed]).env("VARIANT", variant), "")
}

#[track_caller]
fn assert_fails_at(stage: &str, ran: &Ran) {
    let failed = ran.stdout.lines().find(|line| line.ends_with("FAILED"));
    assert!(failed.is_some_and(|line| line.starts_with(stage)) && ran.status == 1, "{ran:?}");
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn each_planted_fault_is_caught_at_its_own_step() {
    let seed = &*VARIANTS;
    WRONG.par_iter().for_each(|(name, file, _)| {
        let ran = take(name, seed);
        assert_fails_at(&format!("{}.", &file[..1]), &ran);
        assert!(ran.stdout.contains(&format!("The program, course/{file}.fp:")), "{name}: {ran:?}");
    });
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn what_the_contract_leaves_open_is_not_held_against_a_seed() {
    for (name, ..) in RIGHT {
        let ran = take(name, &VARIANTS);
        assert_fails_at("9.", &ran);
        assert_eq!(ran.stdout.contains("skipped"), cfg!(not(unix)), "{ran:?}");
    }
}

#[test]
#[cfg(unix)]
#[ignore = "slow; .ci/run runs it"]
fn memory_is_measured_behind_a_wrapper_and_after_a_large_job() {
    let script = r#"dd if=/dev/zero of=/dev/null bs=300000000 count=1 2>/dev/null; exec "$@""#;
    let seed = format!(r#"sh -c '"$0" "$1"; exit $?' '{}'"#, *VARIANTS);
    let mut shell = command("sh");
    shell.args(["-c", script, "sh", FORSP, "bootstrap", "--seed", &seed]);
    let ran = feed(shell.env("VARIANT", "no-tail-calls"), "");
    assert_fails_at("5.", &ran);
    assert!(ran.stdout.contains("MB of memory"), "{ran:?}");
}

#[test]
fn a_slow_seed_is_told_so() {
    let ran = forsp(&["bootstrap", "--seed", "sh -c 'sleep 600'", "--timeout", "0.1"]);
    assert!(ran.stdout.contains("It may only be slow") && ran.status == 1, "{ran:?}");
}

#[test]
fn every_step_has_its_section_and_every_program_its_sentence_and_marks() {
    let manual = include_str!("../docs/own-seed.md").to_lowercase();
    let (mut steps, mut previous) = (0, String::new());
    for entry in WalkDir::new("course").min_depth(1).sort_by_file_name() {
        let entry = entry.unwrap();
        let name = entry.file_name().to_str().unwrap().to_owned();
        if entry.file_type().is_dir() {
            assert!(!previous.ends_with("-baseline.fp") && !previous.ends_with("-spellings.fp"));
            let heading = name.replacen('-', ". ", 1).replace('-', " ");
            assert!(manual.contains(&format!("### {heading}\n")), "{name}");
            steps += 1;
        } else if entry.depth() == 2 {
            let text = std::fs::read_to_string(entry.path()).unwrap();
            let has_marks = ["\n;>", "\n;!", "\n;?"].iter().any(|mark| text.contains(mark));
            assert!(
                text.starts_with("; ") && has_marks != name.ends_with("-spellings.fp"),
                "{name}"
            );
            let says_so = text.replace("\n; ", " ").contains("must end without a newline");
            assert_eq!(says_so, !text.ends_with('\n'), "{name}");
        }
        previous = name;
    }
    assert_eq!(steps, 8);
}

/// The other steps need the token, or leave the wording of an error open.
#[test]
fn the_fast_seed_agrees_with_the_marks_of_five_steps() {
    let steps = std::fs::read_dir("course").unwrap().map(|it| it.unwrap());
    let steps = steps.filter(|it| b"12356".contains(&it.file_name().as_encoded_bytes()[0]));
    let report = feed(command(FORSP).arg("test").args(steps.map(|it| it.path())), "").ok();
    assert!(report.ends_with(" passed, 0 failed\n"), "{report}");
}

/// Checks what the course cannot ask of every seed.
fn goes_beyond_the_contract(seed: &[&str], folder: &Folder) {
    let run = |input: &str| {
        let mut command = Command::new(seed[0]);
        feed(command.args(&seed[1..]).arg("a.fp").current_dir(&folder.0), input).ok()
    };
    folder.write("a.fp", "\u{feff}#!/bin/forsp\n(read print read print read print) \u{feff}a");
    assert_eq!(run("\u{feff}b\n\u{feff}c"), "\u{feff}a\nb\n\u{feff}c\n");

    let program = "3 (read-char print) times";
    folder.write("a.fp", folder.forsp(&["link", "-e", program]).ok());
    for input in ["\u{feff}", "\u{feff}a", "\u{feff}\u{feff}a", "a\u{feff}", "\n\u{feff}"] {
        assert_eq!(run(input), feed(&mut folder.command(&["-e", program]), input).ok());
    }

    let stand_in = "'(new-mark) ^token cons print read $mark  '((1)) ^mark cons";
    folder.write("a.fp", format!("($token {stand_in} ^mark cons print)"));
    assert_eq!(run(""), "((stand-in) . CLOSURE<(1)>)\n");
}

#[test]
fn the_rust_seed_skips_byte_order_marks_and_prints_a_mark_before_a_stand_in() {
    goes_beyond_the_contract(&[&SEED], &Folder::empty());
}

#[test]
#[ignore = "needs Node; .ci/run runs it"]
fn the_javascript_seed_does_so_in_any_package_and_runs_only_when_it_is_started() {
    for package in ["{}", r#"{"type": "module"}"#] {
        let folder = Folder::with(&[
            ("package.json", package),
            ("seed.js", MINIMAL_JS),
            ("imports.mjs", "import './seed.js';"),
            ("requires.cjs", "require('./seed.js');"),
        ]);
        goes_beyond_the_contract(&["node", "seed.js"], &folder);
        let node = |args: &[&str]| feed(Command::new("node").args(args).current_dir(&folder.0), "");
        assert!(node(&["seed.js"]).fails(1).contains("usage"));
        assert_eq!(node(&["imports.mjs", "a.fp"]).ok(), "");
        assert_eq!(node(&["-e", "import('./seed.js')", "a.fp", "a.fp"]).ok(), "");
        if package == "{}" {
            assert_eq!(node(&["requires.cjs", "a.fp"]).ok(), "");
        }
    }
}
