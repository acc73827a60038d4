//! Error reports, exactly.

use crate::common::{Folder, NO_POSITION};

#[test]
fn reports() {
    let long_line = format!("{}nope{}", "1 drop ".repeat(40), " 2".repeat(60));
    let programs = [
        ("typo", "1 $count\n^cuont print"),
        ("typo-of-a-prelude-word", "'(1 2) revrse"),
        ("no-rec", "($n\n  ^n 1 - down\n) $down\n3 down"),
        ("rec-without-its-name", "($n ^n 1 - down) rec $down\n3 down"),
        ("defined-later", "(helper) $main\n(1) $helper\nmain"),
        ("curly-quote", "’hello print"),
        ("string", "\"hello\" print"),
        ("underflow", "1 print\n1 cons"),
        ("in-a-prelude-word", "7 'a 1 +"),
        ("in-a-prelude-word-in-tail-position", "($list ^list length) $size\n5 size print"),
        ("in-a-closure-that-the-prelude-calls", "'((1) 2) (car) map"),
        ("columns-count-characters", "'λé\tdrop 5 car"),
        (
            "deep-recursion",
            "($down $n\n  ^n 0 eq ('() car) (^n 1 - down 1 +) ifelse\n) rec $down\n1000 down",
        ),
        ("large-values", "'(a) 60 (dup cons) times $big\n1 2 3 4 0 50 range ^big ^big tag car"),
        ("long-line", &long_line),
        ("unclosed", "(1 print\n  (2 print)\n3 print"),
        ("stray-close", "1 print )"),
        ("lone-sigil", "1 $ x"),
        ("number-too-large", "1 99999999999999999999"),
        ("lone-quote", "(1 quote) force"),
        ("push-env", "^env"),
        ("fail", "('(out of cheese) fail) $check\ncheck"),
        ("bad-data", "(read print read)\n(a b)\n  (c"),
        ("control-characters", "1 \u{1b}[31mred"),
    ];
    let folder = Folder::empty();
    let reports = programs.map(|(name, source)| {
        let file = format!("{name}.fp");
        folder.write(&file, source);
        folder.forsp(&[&file]).fails(1)
    });
    insta::assert_snapshot!(reports.join("\n"));
}

#[test]
fn above_level_0_a_run_time_error_has_its_message_and_hint_but_no_position() {
    let folder = Folder::with(&[("typo.fp", "1 $count\n^cuont print"), ("open.fp", "\n (1")]);
    let report = folder.forsp(&["--level", "1", "typo.fp"]).fails(1);
    assert_eq!(
        report,
        format!("error: `cuont` is not bound\n{NO_POSITION} = help: did you mean `count`?\n")
    );
    assert!(folder.forsp(&["--level", "1", "open.fp"]).fails(1).contains("open.fp:2:2"));
}

#[test]
fn an_error_in_a_loaded_file_names_that_file() {
    let folder = Folder::with(&[("lib.fp", "\n(car) $first")]);
    let report = folder.forsp(&["--load", "lib.fp", "-e", "1 first"]).fails(1);
    assert!(report.contains("--> lib.fp:2:2") && report.contains("`first` at -e:1:3"), "{report}");
}

#[test]
fn an_error_in_a_bundled_library_points_at_the_call() {
    let own = "#use text\n(\"{} {}\" format) $both";
    let folder = Folder::with(&[("2-libraries/text.fp", own), ("first.fp", "(car) $first")]);
    for (code, place, hint) in [
        ("#use text\n'(\"a\" \"b\") \",\" join", "-e:2:16", r#"write "a" "b" 2 list"#),
        ("#use text\n1 \"{} {}\" format print", "-e:2:11", "Fills each `{}` of the template"),
        ("#use first.fp #use lists\n(minimum) $f '() f", "-e:2:2", "called from `f` at -e:2:18"),
        ("#use lists\n'(1) (car) count", "-e:2:7", "called from `count` at -e:2:12"),
        ("#use 2-libraries/text.fp\nboth", "2-libraries/text.fp:2:10", "`both` at -e:2:1"),
    ] {
        let report = folder.forsp(&["-e", code]).fails(1);
        assert!(report.contains(&format!("--> {place}\n")) && report.contains(hint), "{report}");
        assert!(!report.contains("at 2-libraries/"), "{report}");
    }
}

#[test]
fn a_slip_in_a_changed_evaluator_is_pointed_at() {
    for (old, new) in [("give-literal", "give-litera1"), ("^value give)", "^valeu give)")] {
        let (folder, file) = (Folder::empty(), "src/2-evaluator/3-core.fp");
        folder.forsp(&["extract", "src"]).ok();
        folder.write(file, folder.read(file).replace(old, new));
        for args in [["--level=1", "1 $a a"], ["--level=0", "base-env '() '(1 $a a) compute"]] {
            let report = folder.forsp(&["--sources", "src", args[0], "-e", args[1]]).fails(1);
            assert!(
                report.contains("--> 2-evaluator/3-core.fp:") && report.contains("did you mean"),
                "{report}"
            );
        }
    }
}

#[test]
fn an_evaluator_of_ones_own_runs_and_traces_and_has_positions() {
    let folder = Folder::with(&[
        ("e.fp", "base-env '() read compute"),
        ("bad.fp", "\nread car car"),
        ("p.fp", "1 print"),
    ]);
    assert_eq!(folder.forsp(&["run", "--evaluator", "e.fp", "--level", "2", "p.fp"]).ok(), "1\n");
    assert!(folder.forsp(&["trace", "--evaluator", "e.fp", "p.fp"]).ok().contains("compute"));
    assert!(folder.forsp(&["--evaluator", "bad.fp", "p.fp"]).fails(1).contains("--> bad.fp:2:10"));
    assert!(
        folder.forsp(&["diff", "--evaluator", "bad.fp", "p.fp"]).stdout.contains("at bad.fp:2:10")
    );
}
