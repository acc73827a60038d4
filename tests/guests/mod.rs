//! The guests: what they share is tested here, and each has a module.
//!
//! The output in `cases/lisp.jsonl` was recorded from Guile, and in `cases/om.jsonl` from the
//! original Om. That in `cases/table.jsonl` and in the modules is model-derived from the rules.

mod lisp;
mod om;
mod pointers;
mod table;

use crate::common::{Folder, Ran, forsp, forsp_given};

fn run(language: &str, flags: &[&str], program: &str) -> Ran {
    forsp_given(program, &[&["run", "--lang", language], flags].concat())
}

/// Each program must print this and succeed.
#[track_caller]
fn prints(language: &str, rows: &[(&str, &str)]) {
    for (program, output) in rows {
        assert_eq!(run(language, &[], program).ok(), *output, "{program}");
    }
}

/// Each program must end with this message and status 1.
#[track_caller]
fn fails(language: &str, rows: &[(&str, &str)]) {
    for (program, message) in rows {
        let found = run(language, &[], program).fails(1);
        assert_eq!(found.lines().next(), Some(&*format!("error: {message}")), "{program}");
    }
}

/// Checks every case whose name begins with `prefix`.
fn cases(language: &str, prefix: &str, flags: &[&str]) {
    let file = std::fs::read_to_string(format!("tests/guests/cases/{language}.jsonl")).unwrap();
    let mut count = 0;
    for line in file.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let [name, program, output] =
            ["name", "program", "stdout"].map(|it| case[it].as_str().unwrap());
        if name.starts_with(prefix) {
            assert_eq!(run(language, flags, program).ok(), output, "{name}");
            count += 1;
        }
    }
    assert!(count > 0, "no case begins with {prefix}");
}

/// A program ten times the size may take only 15 times the steps, give or take a factor of two.
#[track_caller]
fn grows_linearly(language: &str, size: usize, program: impl Fn(usize) -> String) {
    let within = |steps: u64, size| {
        run(language, &["--max-steps", &steps.to_string()], &program(size)).status == 0
    };
    let enough = (18..26).map(|power| 1 << power).find(|&steps| within(steps, size));
    assert!(enough.is_some_and(|steps| within(15 * steps, 10 * size)), "{}", program(2));
}

/// The phrases for 0 up to `count`.
fn numbered(count: usize, phrase: impl Fn(usize) -> String) -> String {
    (0..count).map(phrase).collect::<Vec<_>>().join(" ")
}

#[test]
fn an_ending_or_a_flag_chooses_the_language() {
    for (language, name, program) in [
        ("lisp", "a.lisp", "(display 'A)"),
        ("lisp", "a.SCM", "#!/usr/bin/env forsp\r\n(display 'A) ; a remark\r\n"),
        ("scheme", "a.ss", "(display (if '() 'A 'B))"),
        ("om", "a.om", "dequote {A}"),
        ("table", "a.tbl", "\u{feff}65\tput\r\n"),
    ] {
        let folder = Folder::with(&[(name, program), ("plain", program)]);
        assert_eq!(folder.forsp(&[name]).ok(), "A");
        assert_eq!(folder.forsp(&["run", "--lang", language, "plain"]).ok(), "A");
        assert_eq!(forsp(&["run", "--lang", language, "-e", program]).ok(), "A");
        assert_eq!(run(language, &[], "").ok(), "");
    }
}

#[test]
fn line_endings_change_nothing() {
    for name in ["coins.lisp", "comments.tbl", "reverse.om"] {
        let path = format!("examples/guests/{name}");
        let (text, output) = (std::fs::read_to_string(&path).unwrap(), forsp(&[&path]).ok());
        for ending in ["\r\n", "\r"] {
            assert_eq!(
                Folder::with(&[(name, text.replace('\n', ending))]).forsp(&[name]).ok(),
                output
            );
        }
    }
    prints(
        "om",
        &[("{a\rb}", "{a\rb}"), ("{a\r\nb}\n", "{a\r\nb}"), ("{a\rb\r\nc}\r\n", "{a\rb\nc}")],
    );
}

#[test]
fn pasted_text_is_read_or_explained() {
    prints("lisp", &[("(display\u{a0}1)", "1")]);
    prints("table", &[("65\u{a0}put", "A")]);
    assert!(run("lisp", &[], "(display ‘a)").fails(1).contains("curly quote"));
}

#[test]
fn loaded_files_come_first() {
    let folder =
        Folder::with(&[("a.lisp", "(define x 'A) ; no newline"), ("b.lisp", "(display x)")]);
    assert_eq!(folder.forsp(&["run", "--load", "a.lisp", "b.lisp"]).ok(), "A");
}

#[test]
fn a_guest_needs_the_prelude() {
    assert!(run("om", &["--no-prelude"], "").fails(2).contains("needs the prelude"));
}

#[test]
fn a_guest_of_ones_own_gets_the_text_and_the_shared_words() {
    let folder = Folder::with(&[
        ("sum/1-read.fp", "('() decimal) $parse"),
        (
            "sum/2-run.fp",
            "dup digits? (parse 1 + print) (quoted '(_ is no number) complain) ifelse",
        ),
    ]);
    for level in ["0", "1"] {
        let run = |text| folder.forsp(&["run", "--level", level, "--lang", "sum", "-e", text]);
        assert_eq!(run("41").ok(), "42\n");
        assert!(run("4x").fails(1).starts_with("error: `4x` is no number"));
    }
}

#[test]
fn an_embedded_guest_is_no_more_than_its_folder() {
    assert_eq!(run("forsp-src/4-guests/om", &[], "copy {a}").ok(), "{a}{a}");
}

#[test]
fn the_words_of_guests_stay_out_of_other_programs() {
    assert!(forsp(&["-e", "table-get"]).fails(1).contains("`table-get` is not bound"));
    assert!(forsp(&["-e", "ptr-state! boxed"]).fails(1).contains("`boxed` is not bound"));
}
