//! Which comments `forsp test` runs, and which it and `forsp check` report.

use crate::common::{Folder, Ran, forsp};

/// Four lines that hold one true example.
const ONE: &str = ";; one ( -- n )\n;; One.\n;;   one  =>  1\n(1) $one\n";

fn run(command: &str, text: &str) -> Ran {
    Folder::with(&[("p.fp", text)]).forsp(&[command, "p.fp"])
}

#[track_caller]
fn assert_has(ran: &Ran, status: i32, parts: &[&str]) {
    assert!(
        ran.status == status && parts.iter().all(|it| ran.stdout.contains(it)),
        "{parts:?}: {ran:?}"
    );
}

#[test]
fn an_example_runs_however_it_is_spaced() {
    for line in [
        ";; sq ( n -- n )\n;;\n;;   3 sq  =>  N",
        ";; sq ( n -- n )\n;; Squares.\n;; 3 sq  =>  N",
        ";; sq ( n -- n )\n;; Squares.\n;;  3 sq  =>  N",
        ";; sq ( n -- n )\n;; Squares.\n;;\t3 sq\t=>\tN",
        ";; sq ( n -- n )\n;; Squares.\n;;\u{a0}\u{a0}\u{a0}3 sq\u{a0}\u{a0}=>\u{a0}\u{a0}N",
        ";; sq ( n -- n )\r;; Squares.\r\n  ;;   3 sq print  prints  N",
        ";; sq (n -- n)\n;; Squares.\n;;   3 sq  =>  N",
        ";; sq ( n -- n ) squares\n;; Squares.\n;;   3 sq  =>  N",
        ";; sq\n;; Squares.\n;;   3 sq  =>  N",
    ] {
        let text = |n| format!("{ONE}{}\n(dup *) $sq", line.replace('N', n));
        assert_eq!(run("test", &text("9")).ok(), "2 passed, 0 failed\n", "{line}");
        assert_has(&run("test", &text("8")), 1, &["FAILED  p.fp:7: 3 sq", "1 passed, 1 failed"]);
    }
    let listed = "(\n  ;; sq ( n -- n )\n  ;;   3 sq  =>  9\n  ;;   3 sq  =>  8\n  (dup *) $sq\n)";
    assert_has(&run("test", listed), 1, &["FAILED  p.fp:4:", "1 passed, 1 failed"]);
}

#[test]
fn a_verb_in_a_literal_is_text() {
    let text = ";;   \"a  =>  b\" length  =>  8\n\
                ;;   \"a  given  b  =>  c\" write-line  prints  a given b  =>  c\n\
                ;;   read  given  \"a  =>  \"a";
    assert_eq!(run("test", text).ok(), "3 passed, 0 failed\n");
}

#[test]
fn a_mark_counts_if_it_is_indented_or_explained() {
    assert_eq!(run("test", "(1 print 2 print\n;> 1\n  ;> 2\n)").ok(), "1 passed, 0 failed\n");
    assert_has(&run("test", "1 print\n;> 1\n\t;> 2"), 1, &["-2\n", "0 passed, 1 failed"]);
    assert_eq!(run("test", "3 exit\n;? 3 ; why").ok(), "1 passed, 0 failed\n");
    assert_has(&run("test", "1 print\n;> 1\n;? 3 ; why"), 1, &["-[exit status 3]"]);
}

#[test]
fn what_only_looks_like_a_test_is_reported_with_its_line() {
    for lines in [
        "\n;? 300",
        "\n;? three",
        ";? 0\n;? 3",
        ";? 0\n;: up to level one",
        "\n;< input",
        "\n;;> 1",
        "\n1 print ;> 1",
        "\n;; one => 2",
        "\n;;  1 print prints 2",
        ";; two ( -- n )\n;;   one is 2\n2 $two",
        ";; two ( -- n )\n;   two  =>  3\n2 $two",
    ] {
        let (text, report) = (format!("{ONE}{lines}"), ["looks like a test", "--> p.fp:6:"]);
        assert_has(&run("check", &text), 1, &report);
        assert_has(&run("test", &text), 1, &[report[0], report[1], " 1 failed"]);
    }
}

#[test]
fn other_comments_are_left_alone() {
    let text = format!(
        "#use text\n{ONE};; maps key => value\n;;  and so prints nothing\n;; one more thing\n;???\n  ;<-- here\n; one  =>  2\n\
         one drop ; => 1\n\" ;> 1\" drop ;! careful\n;; > ( a b -- flag )\n(drop) $>"
    );
    assert_eq!(run("test", &text).ok(), "1 passed, 0 failed\n");
    assert_eq!(run("check", &text).ok(), "");
    let report = forsp(&["check", "tests/corpus", "course"]).stdout;
    assert!(report.contains("is not bound"), "{report}");
    assert!(
        !report.contains("looks like a test") && !report.contains("no doc comment"),
        "{report}"
    );
}

#[test]
fn check_says_that_a_near_miss_exports_nothing() {
    for heading in [";; sq (n -- n)", ";; sq ( n -- n ) squares", ";; sq", " ;; sq ( n -- n )"] {
        let word = format!("{heading}\n;;   3 sq  =>  9\n(dup *) $sq");
        let folder = Folder::with(&[("both.fp", format!("{ONE}{word}")), ("sq.fp", word)]);
        let report = ["`sq` has no doc comment, so it is not exported", "both.fp:5:"];
        assert_has(&folder.forsp(&["check", "both.fp"]), 1, &report);
        assert!(folder.forsp(&["-e", "#use both.fp 3 sq"]).fails(1).contains("`sq` is not bound"));
        assert_has(&folder.forsp(&["check", "sq.fp"]), 1, &["`sq` has no doc comment\n"]);
        assert_eq!(folder.forsp(&["-e", "#use sq.fp 3 sq print"]).ok(), "9\n");
    }
}

#[test]
fn no_example_sees_what_another_left() {
    let examples = ";;   2 $one read 7  given  a b  =>  a 7\n;;   read  fails  nothing is left\n\
                    ;;   one  =>  1\n;;   read  given  ^x  =>  quote\n;;   #use math -1 abs  =>  1\n\
                    ;;   args  =>  ()\n;;   3 $one 1 print car  fails  too few\n;;   one print  prints  1\n";
    let folder = Folder::with(&[
        ("p.fp", examples.repeat(8) + "0 print 5 (1) $one"),
        ("reads.fp", "read-char $c\n;;   c  given  a  =>  97\n;;   c  given  b  =>  98".into()),
    ]);
    for level in ["0", "1"] {
        assert_eq!(folder.forsp(&["test", ".", "--level", level]).ok(), "66 passed, 0 failed\n");
    }
}
