//! `forsp diff`

use crate::common::{Folder, feed, forsp};

const EVALUATOR: &str = "base-env '() read compute";

#[test]
fn the_examples_agree() {
    let report =
        forsp(&["diff", "examples/factorial.fp", "examples/church.fp", "examples/lazy.fp"]);
    assert!(report.ok().ends_with("3 agree, 0 differ, 0 undecided on level 0, level 1\n"));
}

#[test]
fn a_slip_in_the_evaluators_own_text_is_pointed_at() {
    let folder = Folder::with(&[("a.fp", "1"), ("mine.fp", "\n(read")]);
    let report = folder.forsp(&["diff", "a.fp", "--evaluator", "mine.fp"]).fails(1);
    assert!(report.contains("mine.fp:2:1"), "{report}");
    assert!(folder.forsp(&["diff", "a.fp", "--timeout", "0"]).fails(2).contains("above 0"));
}

#[test]
fn folders_are_searched_and_every_run_gets_the_same_input() {
    let folder =
        Folder::with(&[("p/a.fp", "read print"), ("p/q/b.fp", "read car"), ("p/c.txt", ")")]);
    let ran = feed(&mut folder.command(&["diff", "p", "--levels", "0,1,2"]), "word");
    let summary = "2 agree, 0 differ, 0 undecided on level 0, level 1, level 2";
    assert_eq!(ran.ok(), format!("agree      p/a.fp\nagree      p/q/b.fp\n{summary}\n"));
}

#[test]
fn an_evaluator_reads_the_program_and_then_its_data() {
    let files = [("e.fp", EVALUATOR), ("bare.fp", "1 2 + print"), ("list.fp", "(read print) data")];
    let ran = Folder::with(&files).forsp(&["diff", "bare.fp", "list.fp", "--evaluator", "e.fp"]);
    assert!(ran.ok().contains("2 agree"));
}

#[test]
fn a_broken_evaluator_is_caught() {
    let broken = format!("{EVALUATOR} ").replace("base-env", "base-env ^cdr 'car cons cons");
    let folder = Folder::with(&[("e.fp", &*broken), ("p.fp", "0 print '(1 2) car print")]);
    let ran = folder.forsp(&["diff", "p.fp", "--evaluator", "e.fp"]);
    let report = "DIFFER     p.fp\n--- level 0\n+++ level 1 (e.fp)\n@@ -1,3 +1,3 @@\n 0\n-1\n+(2)\n \
                  [exit status 0]\n0 agree, 1 differ, 0 undecided on level 0, level 1 (e.fp)\n";
    assert_eq!((&*ran.stdout, ran.status), (report, 1));
}

#[test]
fn another_message_or_status_is_a_difference() {
    for (evaluator, shown) in
        [("read drop 'other fail", "+[error: other]"), ("read 7 exit", "+[exit status 7]")]
    {
        let folder = Folder::with(&[("e.fp", evaluator), ("p.fp", "'mine fail")]);
        let ran = folder.forsp(&["diff", "p.fp", "--evaluator", "e.fp"]);
        assert!(ran.stdout.contains(shown) && ran.status == 1, "{ran:?}");
    }
}

#[test]
fn an_endless_program_is_undecided() {
    let folder = Folder::with(&[("loop.fp", "('t) () while"), ("grow.fp", "('t) (1) while")]);
    for args in [
        &["diff", "loop.fp", "--timeout", "1"],
        &["diff", "loop.fp", "--max-steps", "1000"],
        &["diff", "grow.fp", "--max-memory", "1M"],
    ] {
        let ran = folder.forsp(args);
        assert!(
            ran.stdout.contains("0 agree, 0 differ, 1 undecided") && ran.status == 1,
            "{ran:?}"
        );
    }
}

#[test]
fn nothing_to_compare_is_a_wrong_call() {
    let folder = Folder::with(&[("p.fp", "1"), ("empty/notes.txt", "")]);
    assert!(folder.forsp(&["diff", "empty"]).fails(2).contains("holds no .fp file"));
    assert!(folder.forsp(&["diff", "gone.fp"]).fails(2).contains("no such file"));
    assert!(
        folder.forsp(&["diff", "p.fp", "--levels", "1,1"]).fails(2).contains("nothing to compare")
    );
}

#[test]
#[ignore = "waits out a timeout and builds the evaluator; .ci/run runs it"]
fn a_level_that_is_too_slow_is_compiled() {
    let folder = Folder::with(&[("p.fp", "read print 0 900 range length print")]);
    let mut diff = folder.command(&["diff", "p.fp", "--levels", "0,2", "--timeout", "4"]);
    let report = feed(diff.env("CC", "cc -O1"), "a").ok();
    assert!(report.starts_with("agree      p.fp (level 2 compiled"), "{report}");
}

#[cfg(unix)]
#[test]
fn the_timeout_covers_the_c_compiler_and_a_silent_input() {
    let folder = Folder::with(&[("p.fp", "1"), ("r.fp", "read"), ("slow-cc", "sleep 600")]);
    let mut diff = folder.command(&["diff", "p.fp", "--compiled", "--timeout", "1"]);
    assert!(feed(diff.env("CC", "sh slow-cc"), "").stdout.contains("at compiled, no answer"));
    let (silent, _open) = std::io::pipe().unwrap();
    let ran = folder.command(&["diff", "r.fp", "--timeout", "1"]).stdin(silent).output().unwrap();
    assert!(String::from_utf8_lossy(&ran.stdout).contains("standard input was silent for 1 s"));
}

#[test]
fn only_so_much_input_is_kept() {
    let folder = Folder::with(&[("p.fp", "read")]);
    let ran =
        feed(&mut folder.command(&["diff", "p.fp", "--max-memory", "8M"]), " ".repeat(5 << 20));
    assert!(ran.stdout.contains("too much input to keep"), "{ran:?}");
}

#[test]
fn a_program_that_cannot_be_read_is_counted_apart() {
    let marked = "1 print (\n;! a list is never closed";
    let folder = Folder::with(&[("bad.fp", "1 print ("), ("marked.fp", marked), ("p.fp", "1")]);
    let ran = folder.forsp(&["diff", "bad.fp", "p.fp"]);
    let report = "NEVER RAN  bad.fp: at bad.fp:1:9, a list is never closed\nagree      p.fp\n\
                  1 agree, 0 differ, 0 undecided on level 0, level 1; 1 never ran\n";
    assert_eq!((&*ran.stdout, ran.status), (report, 1));
    assert!(folder.forsp(&["diff", "marked.fp", "p.fp"]).ok().ends_with("; 1 never ran\n"));
    for command in ["diff", "test"] {
        let ran = folder.forsp(&[command, "marked.fp", "--seed", "./no-such-seed"]);
        assert!(ran.fails(2).contains("there is no such command"));
    }
}

#[cfg(unix)]
#[test]
fn output_is_compared_as_bytes() {
    let folder = Folder::with(&[
        ("p.fp", "65533 write-char\n10 write-char\n;> \u{fffd}"),
        ("right", r"printf '\357\277\275\n'"),
        ("wrong", r"printf '\377\n'"),
    ]);
    for command in ["diff", "test"] {
        folder.forsp(&[command, "p.fp", "--seed", "sh right"]).ok();
        let ran = folder.forsp(&[command, "p.fp", "--seed", "sh wrong"]);
        assert!(ran.stdout.contains(r"+[not UTF-8: \xff]") && ran.status == 1, "{ran:?}");
    }
}
