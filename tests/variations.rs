//! The machine, `#with` and `--with`. The bundled variations have their examples in their own files.

use crate::common::{Folder, forsp, lines_of_code};

const BRAINFUCK: &str = include_str!("../scripts/bench/brainfuck.fp");

fn folder() -> Folder {
    Folder::with(&[
        ("same.fp", "()"),
        ("none.fp", "\n1 $a"),
        ("two.fp", "() ()"),
        ("number.fp", "(drop 5)"),
        ("five.fp", "(drop (drop 5))"),
        ("early.fp", "1 0 /\n()"),
        ("late.fp", "#use machine\n($step\n  (stat-code))"),
        ("tail.fp", "#use machine\n($step (5 with-code step))"),
        ("lib.fp", "#with catch\n(drop 0) $zero\n(^zero try) $or-zero"),
    ])
}

fn run(code: &str) -> String {
    folder().forsp(&["-e", code]).ok()
}

#[test]
fn the_sources_are_short_and_their_examples_hold() {
    let lines = |path: &str| lines_of_code(&std::fs::read_to_string(path).unwrap());
    assert!(lines("forsp-src/2-libraries/machine.fp") <= 100);
    for name in ["catch", "callcc", "amb", "lazy", "dynamic", "profile"] {
        let path = format!("forsp-src/2-variations/{name}.fp");
        assert!(lines(&path) <= 25, "{name}");
        assert!(forsp(&["test", &path]).ok().ends_with(" passed, 0 failed\n"));
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn a_variation_that_changes_nothing_gives_the_seeds_results() {
    let corpus = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/corpus");
    let report = folder().forsp(&["test", corpus, "--with", "same.fp"]).ok();
    assert!(report.split(' ').next().unwrap().parse::<u32>().unwrap() > 170, "{report}");
    let code = "#use math 1 $a env length print args print ^raise";
    let [plain, varied] =
        ["", "#with same.fp "].map(|it| folder().forsp(&["-e", &format!("{it}{code}"), "x"]));
    assert_eq!(
        (&plain.stdout, plain.stderr.lines().next()),
        (&varied.stdout, varied.stderr.lines().next())
    );
}

/// Each builtin on operands of every kind: the machine stops just where the seed fails.
#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_guards_foresee_every_error_of_a_builtin_and_no_other() {
    let words = "eq car cdr cswap cons tag push pop print + - * / % < > <= >= nand bit-and bit-or bit-xor \
        bit-not << >> write write-text write-char write-line spelling intern digits fail take nth";
    let values =
        ["", "0", "-1", "55296", "'t", "'car", "'()", "'(65)", "'(a)", "(1)", "^car", "3 push"];
    let mut cases = Vec::new();
    for word in words.split_whitespace() {
        for (a, b) in values.iter().flat_map(|b| ["", "7", "'a"].map(|a| (a, b))) {
            cases.push(format!("{a} {b} {word}"));
        }
    }
    let code: String =
        cases.iter().map(|it| format!("(({it} 'fine) ($_ 'fails) try) verdict ")).collect();
    let verdict = "(force $it  (stack pair?) ($_) while  1 write-char ^it print) $verdict";
    let folder = Folder::with(&[("all.fp", format!("#with catch {verdict} {code}"))]);
    let output = folder.forsp(&["all.fp"]).ok();
    let verdicts = Vec::from_iter(output.split('\u{1}').skip(1).map(|it| it.starts_with("fine")));
    assert_eq!(verdicts.len(), cases.len());
    // Had a guard missed an error, that run would have ended. So only the stops need the seed.
    let stopped = cases.iter().zip(verdicts).filter(|it| !it.1).map(|it| it.0);
    let stopped = Vec::from_iter(stopped);
    assert!(stopped.len() > 700 && stopped.len() < cases.len() - 300, "{}", stopped.len());
    for case in stopped {
        assert!(forsp::Program::new(case).run().is_err(), "{case}");
    }
}

#[test]
fn variations_combine_in_any_order() {
    let search = "'(0 2 3) amb $n  (6 ^n /) (drop 0) try  2 eq require  ^n print";
    let jump = "(($out (5 out) ('inner print) try) call/cc print  'late throw) (print) try";
    let once = "('once print 1) delay $p  '(1 2) amb $n  p drop  ^n 2 eq require";
    let scope =
        "1 $x (^x) $show  (2 $x 'a throw) (drop show print) try  (3 $x ^show () try) force print";
    for (a, b, code, output) in [
        ("amb", "catch", search, "3\n"),
        ("callcc", "catch", jump, "5\nlate\n"),
        ("lazy", "amb", once, "once\n"),
        ("dynamic", "catch", scope, "1\n3\n"),
        ("profile", "amb", "'(1 2) amb 2 eq require", "2 eq\n2 require\n1 amb\n"),
    ] {
        assert_eq!(run(&format!("#with {a} #with {b} {code}")), output, "{a} {b}");
        assert_eq!(run(&format!("#with {b} #with {a} #with {b} {code}")), output, "{b} {a}");
    }
}

#[test]
fn their_words_are_ordinary_bindings() {
    assert_eq!(
        run("#with catch ^throw $up 1 $throw '(a) (^up each) () try print ^try tag print"),
        "a\n4\n"
    );
    assert_eq!(run("#use lib.fp (1 0 /) or-zero print"), "0\n");
    assert_eq!(run("#with catch (try) (print) try"), "(too few values on the stack)\n");
    assert!(
        forsp(&["-e", "() () try"])
            .fails(1)
            .contains("`#with catch` at the top of the file brings")
    );
    assert!(forsp(&["doc", "amb"]).ok().contains("Needs `#with amb`"));
}

#[test]
fn exit_and_errors_of_input_are_not_caught() {
    assert_eq!(forsp(&["-e", "#with catch (3 exit) (1 print) try"]).fails(3), "");
    let ran = folder().forsp(&["--with", "same.fp", "-e", "#with catch 1 (read) (1 print) try"]);
    assert_eq!(ran.fails(1), "error: nothing is left to read\n");
    let ran = forsp(&["-e", "#with profile #use math -3 abs exit"]);
    assert_eq!((&*ran.stdout, ran.status), ("1 abs\n1 exit\n", 3));
}

#[test]
fn libraries_keep_the_ordinary_rules() {
    assert_eq!(
        run("#with dynamic #use text 1 $rest 2 $search \"a,b\" \",\" split print"),
        "((97) (98))\n"
    );
}

#[test]
fn a_wrong_variation_gets_an_error_that_points_into_it() {
    for (name, message, place) in [
        ("none.fp", "must leave one closure", "none.fp:2:3"),
        ("two.fp", "must leave one closure", "two.fp:1:4"),
        ("number.fp", "does not turn a step into one step", "number.fp:1:1"),
        ("early.fp", "division by zero", "early.fp:1:5"),
        ("late.fp", "`stat-code` is not bound", "late.fp:3:4"),
        ("tail.fp", "expected a pair", "tail.fp:2:21"),
        ("five.fp", "expected a pair", "five.fp:1:1"),
    ] {
        let report = folder().forsp(&["--with", name, "-e", "1"]).fails(1);
        assert!(report.contains(message) && report.contains(place), "{report}");
    }
    assert!(forsp(&["-e", "\n#with gone"]).fails(1).contains("-e:2:7"));
    for command in ["run", "test", "check", "diff", "link"] {
        let report = forsp(&[command, "examples/lazy.fp", "--with", "gone"]).fails(2);
        assert!(report.contains("the kit has amb, "), "{report}");
    }
    assert!(
        forsp(&["--with", "amb", "--no-prelude", "-e", ""]).fails(2).contains("needs the prelude")
    );
}

#[test]
fn check_knows_what_a_variation_adds_and_looks_into_it() {
    let folder = folder();
    let check = |code: &str| {
        folder.write("p.fp", code);
        folder.forsp(&["check", "p.fp"]).stdout
    };
    assert_eq!(check("#with catch () () try"), "");
    assert!(check("#with catch () () tri").contains("did you mean `try`?"));
    assert_eq!(check("#with dynamic (^x) $show (1 $x show) force"), "");
    assert!(check("#with dynamic (^y) $show").contains("`y` is not bound"));
    assert!(check("#with late.fp").contains("late.fp:3:4"));
    assert!(folder.forsp(&["check", "--with", "late.fp"]).stdout.contains("late.fp:3:4"));
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_machine_runs_at_level_1_and_linked() {
    let folder = folder();
    let direct = "#use machine base-env '() '(1 2 +) start step step step state-stack print";
    folder.write("direct.fp", direct);
    folder.write("with.fp", format!("#with catch {direct} (car) (print) try"));
    let seed = &*crate::common::seed::SEED;
    let report = folder.forsp(&["diff", "direct.fp", "--timeout", "300", "--seed", seed]).ok();
    assert!(report.contains("1 agree"), "{report}");
    assert_eq!(folder.forsp(&["with.fp"]).ok(), "(3)\n(too few values on the stack)\n");
    folder.write("with.fp", "#with catch (car) (print) try");
    assert!(
        folder
            .forsp(&["diff", "with.fp", "--timeout", "300", "--seed", seed])
            .ok()
            .contains("1 agree")
    );
}

#[cfg(unix)]
#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_prompt_takes_variations_and_loses_nothing() {
    use crate::common::terminal::Terminal;

    let folder = folder();
    let mut terminal = Terminal::open(&folder, &[]);
    assert_eq!(terminal.enter("#use machine '() '() '(1) start step state-stack"), "stack: (1)\n");
    assert!(terminal.enter("#with amb").contains("say `:reset` first"));
    terminal.enter(":reset");
    assert_eq!(terminal.enter("#with amb '(1 2) amb dup $n"), "stack: 1\n");
    assert!(terminal.enter("car").starts_with("error: expected a pair"));
    assert_eq!(
        terminal.enter("#use math ^n negate-me").lines().next(),
        Some("error: `negate-me` is not bound")
    );
    assert_eq!(terminal.enter("#use math -5 abs ^n"), "stack: 1 5 1\n");
    assert_eq!(terminal.enter("'() require"), "stack: 2\n");

    let mut terminal =
        Terminal::open(&folder, &["--load", "lib.fp", "--with", "same.fp", "--level", "1"]);
    assert_eq!(terminal.enter("(car) or-zero"), "stack: 0\n");
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn build_names_the_word_that_needs_the_general_path() {
    for (code, word) in [("env", "env"), ("1 push", "push"), ("1 $pop", "$pop"), ("^eval", "eval")]
    {
        let ran = forsp(&["build", "--emit-c", "-e", &format!("#use lists {code} print")]);
        assert!(
            ran.stderr
                .starts_with(&format!("note: `{word}` puts this program on the general path")),
            "{}",
            ran.stderr
        );
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn trust_goes_with_the_kits_own_code() {
    let folder = Folder::with(&[
        ("bf.fp", BRAINFUCK),
        ("own.fp", "#use machine\n($step ('(push pop) drop step))"),
        ("bits.fp", "6 push print"),
    ]);
    let programs: [&[&str]; 4] = [
        &["--lang", "bf.fp", "-e", "+."],
        &["-e", "#use dictionary '() 1 '(push pop) dict-put print"],
        &["-e", "#with own.fp #with lazy env print"],
        &["-e", "#use machine '() '() '(1) start step print"],
    ];
    for args in programs {
        assert!(folder.forsp(&[&["build", "--emit-c"], args].concat()).ok().contains("MAIN("));
    }
    assert!(
        folder
            .forsp(&["build", "--emit-c", "--lang", "bits.fp", "-e", ""])
            .stderr
            .contains("`push`")
    );
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn compiled_variations_and_guests_agree_with_the_seed() {
    let folder = folder();
    let corpus = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/corpus");
    folder.forsp(&["test", corpus, "--with", "same.fp", "--compile"]).ok();
    forsp(&["test", "forsp-src/2-variations", "--compile"]).ok();
    folder.write("bf.fp", BRAINFUCK);
    assert_eq!(
        folder.forsp(&["--compile", "--lang", "bf.fp", "-e", "++++++++[>++++++++<-]>+."]).ok(),
        "A"
    );
    let ran = folder.forsp(&[
        "--compile",
        "--level",
        "1",
        "-e",
        "#with catch (car) (print) try args print",
        "a",
    ]);
    assert_eq!(ran.ok(), "(too few values on the stack)\n((97))\n");
}

#[test]
fn check_test_and_diff_take_a_language() {
    let folder = Folder::with(&[
        ("p/count.fp", "(10 eq) filter length print"),
        ("p/a.txt", "one\n;> 2\n"),
        ("slip.fp", "digits? (nothing) when"),
        ("q.txt", "(display 1) (newline)\n;> 1\n"),
    ]);
    assert_eq!(folder.forsp(&["test", "--lang", "p/count.fp", "p"]).ok(), "1 passed, 0 failed\n");
    assert_eq!(folder.forsp(&["test", "--lang", "lisp", "q.txt"]).ok(), "1 passed, 0 failed\n");
    assert!(
        folder
            .forsp(&["diff", "--lang", "p/count.fp", "p"])
            .ok()
            .starts_with("agree      p/a.txt\n1 agree")
    );
    folder.forsp(&["check", "--lang", "p/count.fp", "p/a.txt"]).ok();
    let report = folder.forsp(&["check", "--lang", "slip.fp"]).stdout;
    assert!(report.contains("`nothing` is not bound") && !report.contains("`digits?`"), "{report}");
}

#[test]
fn a_word_of_the_callers_may_take_a_function() {
    let code = "base-env ($f f f) 'twice cons cons  (dup) 'copy cons cons  ^map 'outer-map cons cons $e
        ^e '() '(1 (2 *) twice  '(1 2) (3 +) outer-map  (a) copy eq  '((1)) ^car twice) compute print";
    for level in ["0", "1"] {
        assert_eq!(forsp(&["--level", level, "-e", code]).ok(), "(1 t (4 5) 4)\n");
    }
}

#[test]
fn a_new_builtin_works_and_an_unused_evaluator_is_noted() {
    let folder = Folder::empty();
    folder.forsp(&["extract", "src"]).ok();
    let run = |args: &[&str]| folder.forsp(&[&["--sources", "src"], args].concat());
    assert_eq!(run(&["-e", "1"]).ok(), "");
    let path = "src/2-evaluator/2-primitives.fp";
    let row = "(demand $a ^a give ^a give) 'twice add-builtin\n) $primitives";
    folder.write(path, folder.read(path).replace(") $primitives", row));
    assert_eq!(run(&["--level", "1", "-e", "7 twice * print ^twice tag print"]).ok(), "49\n4\n");
    assert!(run(&["-e", "1"]).stderr.contains("2-primitives.fp has changed, but the seed runs"));
    assert_eq!(run(&["-e", "base-env '(7) '(twice) compute print"]).ok(), "(7 7)\n");
}
