//! `#use`, text literals, arguments, `forsp test` and `forsp check`.

use crate::common::{Folder, command, feed, forsp};

const BOTTOM: &str =
    "'loaded print  (2) $helper\n;; two ( -- n )\n;; Two.\n;;   two  =>  2\n(helper) $two";

fn project() -> Folder {
    Folder::with(&[
        ("lib/bottom.fp", BOTTOM),
        ("lib/left.fp", "#use ./bottom.fp\n(read) $next  (two 1 +) $three  ('mine) $dup"),
        ("lib/right.fp", "; right\r\n#use bottom.fp\r\n#use text\r\n(\"é(\" two dup) $four"),
        (
            "main.fp",
            "#!/usr/bin/env forsp\n#use lib/left.fp #use lib/right.fp\nfour three next args '\"a stack print",
        ),
    ])
}

#[test]
fn libraries_and_arguments_work_on_every_engine() {
    let folder = project();
    for flags in ["--level 0", "--level 1", "--compile --level 0", "--compile --level 1"] {
        let mut run = folder.command(&["run", "main.fp", "λ"]);
        let ran = feed(run.args(flags.split(' ')).args(["--", "-x", ""]).env("CC", "cc -O0"), "in");
        assert_eq!(ran.ok(), "loaded\n(\"a ((955) (45 120) ()) in 3 2 2 (233 40))\n", "{flags}");
    }
    feed(folder.command(&["build", "main.fp", "-o", "main"]).env("CC", "cc -O0"), "").ok();
    let ran = feed(command(folder.0.path().join("main").to_str().unwrap()).arg("--help"), "in");
    assert!(ran.ok().contains("((45 45 104 101 108 112)) in"));
}

#[test]
fn only_what_is_exported_is_seen() {
    for (code, name) in [
        ("#use lib/bottom.fp helper", "helper"),
        ("#use lib/left.fp two", "two"),
        ("#use lib/right.fp words", "words"),
        ("#use lib/left.fp #use peek.fp", "three"),
    ] {
        let folder = project();
        folder.write("peek.fp", "three");
        assert!(folder.forsp(&["-e", code]).fails(1).contains(&format!("`{name}` is not bound")));
    }
    assert_eq!(
        forsp(&["-e", "env length print"]).ok(),
        forsp(&["-e", "1 $args env length 1 - print"]).ok()
    );
}

#[test]
fn bad_uses_and_literals_are_explained_where_they_stand() {
    let folder = Folder::with(&[
        ("a.fp", "#use b.fp"),
        ("b.fp", "\n#use a.fp"),
        ("bad.fp", "\n(car) $first"),
        ("vain.fp", ";; gone ( -- )\n;; Not there."),
    ]);
    for (code, parts) in [
        ("#use a.fp", ["a.fp → b.fp → a.fp", "b.fp:2:6"]),
        ("#use gone.fp", ["no such file", "-e:1:6"]),
        ("#use maths", ["no library `maths`", "math, text"]),
        ("#use\ntext", ["`#use` has no name", "-e:1:1"]),
        ("1 #use text", ["`#use` is not bound", "before all code"]),
        ("#use bad.fp 1 first", ["--> bad.fp:2:2", "`first` at -e:1:15"]),
        ("#use vain.fp", ["`gone` has a doc comment", "-e:1:6"]),
        ("#use text \"a\nb\"", ["a text is never closed", "-e:1:11"]),
        ("#use text \"a\\q\"", ["`\\q` is no escape", "-e:1:11"]),
        ("#use text \"a b\" \"(\" +", ["expected a number", "-e:1:21"]),
        ("3 abs", ["`abs` is not bound", "`#use math`"]),
        ("\"a b\" print", ["`\"a` is not bound", "`#use text`"]),
        ("'(a) write-line", ["expected a character", "`#use text`"]),
    ] {
        let report = folder.forsp(&["-e", code]).fails(1);
        assert!(parts.iter().all(|part| report.contains(part)), "{code}\n{report}");
    }
}

#[test]
fn a_literal_is_a_quoted_list_in_code_and_nowhere_else() {
    let code = "#use text\n(\"\\\"\\\\\\n\\t;)\" print \"\"\"a\"'b\"c stack print ; \"\nread print) \"data";
    assert_eq!(forsp(&["-e", code]).ok(), "(34 92 10 9 59 41)\n(b\"c (97) ())\n\"data\n");
    assert!(forsp(&["trace", "-e", "#use text \"a  b\" drop"]).ok().contains(" \"a  b\" "));
}

#[test]
fn a_program_without_args_refuses_them() {
    for code in ["1", "1 $args ^args"] {
        assert!(forsp(&["-e", code, "x"]).fails(2).contains("`x` is one word too many"));
    }
    assert!(forsp(&["link", "-e", "args", "x"]).fails(2).contains("one word too many"));
}

#[test]
fn test_shows_each_failure_and_wants_at_least_one_test() {
    let folder = project();
    assert_eq!(folder.forsp(&["test", "lib", "--level", "1"]).ok(), "1 passed, 0 failed\n");
    folder.write("t/a.fp", "9 (read) $next\n;; next ( -- x )\n;;   next  given  a  =>  a\n;;   1 car  fails  pair\n;;   1  =>  2");
    folder.write("t/b.fp", "read print 2 print\r\n;< 1\r\n;> 1\r\n;> 3\r\n");
    let ran = folder.forsp(&["test", "t"]);
    for part in [
        "FAILED  t/a.fp:5: 1  =>  2\n",
        "-=>  2\n+=>  1\n",
        " 1\n-3\n+2\n",
        "\n2 passed, 2 failed\n",
    ] {
        assert!(ran.stdout.contains(part) && ran.status == 1, "{part}: {ran:?}");
    }
    assert!(folder.forsp(&["test", "main.fp"]).fails(1).contains("no test"));
}

#[test]
fn the_reference_looks_into_a_users_files() {
    let folder = project();
    assert!(folder.forsp(&["words", "lib"]).ok().contains("two ( -- n )"));
    assert!(folder.forsp(&["doc", "two", "lib/bottom.fp"]).ok().contains("lib/bottom.fp:2"));
    assert!(folder.forsp(&["source", "three", "lib"]).ok().contains("uses      two +"));
    assert!(forsp(&["doc", "abs"]).ok().contains("Needs `#use math`"));
    assert!(forsp(&["doc", "boxed"]).fails(2).contains("programs cannot use it"));
}

#[test]
fn check_finds_slips_and_is_quiet_where_it_cannot_know() {
    let check = |code: &str| {
        let ran = Folder::with(&[("p.fp", code)]).forsp(&["check", "p.fp"]);
        let places = ran.stdout.lines().filter_map(|line| line.split("p.fp:").nth(1));
        assert_eq!(ran.status, i32::from(!ran.stdout.is_empty()));
        places.collect::<Vec<_>>().join(" ")
    };
    for (code, places) in [
        ("0 $sum 1 11 (^sum + $sum) for ^sum print", "1:21"),
        ("'() (prnt ^x) when (1 $y) drop y", "1:6 1:11 1:32"),
        ("(f) $f 1 (", "1:10"),
        ("#use math\n1 abs sum", "2:7"),
        ("(read) $next nxt", "1:14"),
        ("1 $a ($a (^a)) 1 $_b ($_b) 2 $a ($list) '(anything) env stack args", ""),
        ("1 '(x) car pop x", ""),
        ("(1 '(x) car pop) drop x", "1:23"),
        ("^pop $let 1 'x let x", ""),
        ("1 $a ($a env) ($a '(a) car push) drop", ""),
        ("(read print) data", ""),
    ] {
        assert_eq!(check(code), places, "{code}");
    }
    assert_eq!(forsp(&["check", "examples", "forsp-src"]).ok(), "");
}

#[test]
fn check_knows_which_files_of_the_kit_run_together() {
    let (folder, file) = (Folder::empty(), "src/3-compiler/07-calls.fp");
    folder.forsp(&["extract", "src"]).ok();
    folder.write(file, folder.read(file) + "(flush no-such-word)");
    assert_eq!(folder.forsp(&["check", file]).stdout.matches("error").count(), 1);
    folder.forsp(&["check", "src/1-prelude"]).ok();
}

#[test]
fn a_missing_bracket_is_found_by_the_indentation() {
    for (code, place) in [
        ("(\n  ($a\n    (1 2\n    3\n  ) $f\n  4 print\n)\n", "3:5"),
        ("(\n  (1) $e\n  (1 (2) $f\n  (3) $g\n)", "3:3"),
        ("( 1 $a\n  (2 $f\n  4 print)", "2:3"),
    ] {
        let report = forsp(&["-e", code]).fails(1);
        assert!(
            report.contains("--> -e:1:1") && report.contains(&format!("::: -e:{place}")),
            "{report}"
        );
    }
}

#[cfg(unix)]
#[test]
fn the_prompt_uses_libraries_too() {
    for level in ["0", "1"] {
        let folder = project();
        let mut terminal = crate::common::terminal::Terminal::open(&folder, &["--level", level]);
        terminal.enter("7 ('mine) $+");
        assert!(terminal.enter("#use lib/left.fp #use gone.fp").contains("no such file"));
        assert_eq!(terminal.enter("#use lib/left.fp three"), "loaded\nstack: 7 3\n");
        assert_eq!(terminal.enter("#use lib/bottom.fp #use text"), "stack: 7 3\n");
        assert_eq!(terminal.enter("two \"(\""), "stack: 7 3 2 (40)\n");
    }
}

#[test]
fn a_large_library_exports_each_word_under_its_own_name() {
    let words = String::from_iter((0..1200).map(|n| format!("{n} $w{n} '(a) drop\n")));
    let folder = Folder::with(&[
        ("large.fp", words + "(w0 w3) $w3  'quote $w600"),
        ("user.fp", "#use large.fp (w1199 w1) $both".into()),
    ]);
    let code = "#use user.fp #use large.fp  w0 w3 w600 w601 w1199 both stack print";
    for level in ["0", "1"] {
        let ran = folder.forsp(&["-e", code, "--level", level]);
        assert_eq!(ran.ok(), "(1 1199 1199 601 quote 3 0 0)\n");
    }
}

#[test]
fn a_literal_may_span_many_blocks_and_is_held_to_the_memory_limit() {
    let text = format!("#use text \"{}\" length print \"b\" print", r#"a\"\\é"#.repeat(30_000));
    let folder = Folder::with(&[("p.fp", text)]);
    assert_eq!(folder.forsp(&["p.fp"]).ok(), "120000\n(98)\n");
    assert!(folder.forsp(&["p.fp", "--max-memory", "1M"]).fails(1).contains("memory limit"));
}

#[test]
fn check_places_every_slip_and_hints_at_the_first_hundred() {
    let ran = Folder::with(&[("p.fp", "'é prnt prnt\r\n".repeat(60))]).forsp(&["check", "p.fp"]);
    let places = ran.stdout.lines().filter_map(|line| line.split("p.fp:").nth(1));
    assert!(places.eq((1..=60).flat_map(|line| [4, 9].map(|column| format!("{line}:{column}")))));
    assert_eq!(ran.stdout.matches("did you mean `print`?").count(), 100);
}
