//! `forsp run`: where programs come from, and the flags.

use crate::common::{Folder, forsp, forsp_given};

#[test]
fn the_seed_knows_exactly_ten_words() {
    // The seed's environment is a list, and `base-env` begins as that list does.
    let ten = "eq car cdr cswap cons tag push pop read print";
    let bound = forsp(&["-e", "env (cdr primitive?) filter (car) map print"]).ok();
    assert_eq!(bound, format!("({ten})\n"));
    let machine = forsp_seed::Machine::new(1 << 20);
    let names = machine.heap.items(machine.here.env).map(|binding| {
        match machine.heap.view(machine.heap.as_pair(binding).unwrap()[0]) {
            forsp_seed::View::Atom(name) => name,
            other => panic!("{other:?}"),
        }
    });
    assert_eq!(names.collect::<Vec<_>>().join(" "), ten);
}

#[test]
fn without_the_prelude_there_is_nothing_but_the_ten() {
    for level in ["0", "1", "2"] {
        let run = |code| forsp(&["run", "--no-prelude", "--level", level, "-e", code]);
        assert_eq!(run("6 push print '() 1 cons print").ok(), "(() . 3)\n(1)\n");
        for word in ["+", "force", "stack", "env"] {
            assert!(run(word).fails(1).starts_with(&format!("error: `{word}` is not bound")));
        }
    }
}

#[test]
fn every_level_has_the_same_environment() {
    let at = |level| forsp(&["run", "--level", level, "-e", "env print"]).ok();
    assert_eq!(at("0"), at("1"));
    assert_eq!(at("0"), at("2"));
}

#[test]
fn a_program_comes_from_a_file_a_flag_or_standard_input() {
    let folder = Folder::with(&[("p.fp", "-1 2 + print")]);
    assert_eq!(folder.forsp(&["p.fp"]).ok(), "1\n");
    assert_eq!(folder.forsp(&["run", "--self-hosted", "p.fp"]).ok(), "1\n");
    assert_eq!(forsp(&["run", "-e", "-1 2 + print"]).ok(), "1\n");
    for args in [&[][..], &["run"], &["run", "-"]] {
        assert_eq!(forsp_given("(read print) datum", args).ok(), "datum\n");
    }
}

#[test]
fn loaded_files_come_first_at_every_level() {
    let files = [("a.fp", "(($x ^x ^x *) $square)"), ("b.fp", "3 square $nine 'loaded print")];
    for level in ["0", "1"] {
        let args =
            ["--level", level, "--load", "a.fp", "--load", "b.fp", "-e", "nine square print"];
        assert_eq!(Folder::with(&files).forsp(&args).ok(), "loaded\n81\n");
    }
}

#[test]
fn a_loaded_file_cannot_reach_into_the_next() {
    let folder = Folder::with(&[("open.fp", "1 quote"), ("data.fp", "(1 $a) (never read)")]);
    assert!(
        folder.forsp(&["--load", "open.fp", "-e", "2"]).fails(1).contains("`quote` has nothing")
    );
    let ran = folder.forsp(&["--load", "data.fp", "-e", "(read print) mine"]);
    assert_eq!(ran.stdout, "mine\n");
    assert!(ran.stderr.starts_with("warning: the text from data.fp:1:8 on was never read"));
}

#[test]
fn unread_text_gets_a_warning() {
    let ran = forsp(&["-e", "(1 print) ; note\n(2 print)"]);
    assert_eq!((&*ran.stdout, ran.status), ("1\n", 0));
    assert!(ran.stderr.starts_with("warning: the text from -e:2:1 on was never read"));
    assert_eq!(forsp(&["-e", "(read print) a ; note"]).ok(), "a\n");
}

#[test]
fn a_first_list_that_never_runs_gets_a_warning() {
    for data in ["42", "1 2 (3)", "'a -1", "\"text\""] {
        let code = format!("#use input #use text\n(read-number drop print)\n{data}");
        let ran = forsp(&["-e", &code]);
        assert_eq!((&*ran.stdout, ran.status), ("", 0));
        assert!(ran.stderr.starts_with("warning: the list at -e:2:1 never ran"), "{ran:?}");
    }
    let built = forsp(&["build", "--emit-c", "-e", "(1 print) 2"]);
    assert!(built.fails(0).starts_with("warning: the list at -e:1:1 never ran"));
    let report = forsp(&["-e", "(read-line drop write-line) lorem ipsum"]).fails(1);
    assert!(report.contains("help: the list at -e:1:1 never ran"), "{report}");
    let folder = Folder::with(&[("left.fp", "(1 print) 2")]);
    assert_eq!(folder.forsp(&["--load", "left.fp", "-e", "drop force"]).ok(), "1\n");
    for code in ["(1 print) $f", "(dup *) 2 print", "1 (2 print)", "((1 print) 2)", "() 1"] {
        assert_eq!(forsp(&["-e", code]).fails(0), "", "{code}");
    }
}

#[test]
fn a_wrong_call_has_status_2() {
    for args in [
        &["run", "--level", "many"][..],
        &["run", "a.fp", "-e", "1"],
        &["run", "--level", "2", "--self-hosted"],
        &["run", "--max-memory", "lots"],
        &["run", "--lang", "cobol", "-e", "1"],
        &["run", "--sources", "tests", "-e", "1"],
    ] {
        assert!(forsp(args).fails(2).starts_with("error: "), "{args:?}");
    }
}

#[test]
fn files_work_with_the_flag() {
    let code = "'n.txt spelling $path '(955) ^path write-file '(33) ^path append-file \
                ^path read-file print 'gone spelling read-file";
    for level in ["0", "1"] {
        let folder = Folder::empty();
        let ran = folder.forsp(&["--allow-files", "--level", level, "-e", code]);
        assert_eq!((&*ran.stdout, &*folder.read("n.txt")), ("(955 33)\n", "λ!"));
        assert!(ran.fails(1).starts_with("error: cannot read `gone`: no such file"));
    }
}

#[test]
fn help_lists_the_forms_the_primitives_and_the_rest() {
    let help = forsp(&["-e", "help"]).ok();
    let parts = ["Special forms", "quote (", "Primitives", "cswap (", "Extra words", "+ ( a b"];
    let places = parts.map(|part| help.find(part).expect(part));
    assert!(places.is_sorted());
    assert!(!help.contains("resume"));
}

#[test]
fn blanks_and_comments_after_a_program_are_not_input() {
    for program in ["(read-line drop write-line)\n", "(read-line drop write-line ^read) ; end\n\n"]
    {
        let folder = Folder::with(&[("a.fp", program)]);
        assert_eq!(crate::common::feed(&mut folder.command(&["a.fp"]), "abc\n").ok(), "abc\n");
    }
}

#[test]
fn code_that_was_taken_for_data_is_pointed_out() {
    let folder =
        Folder::with(&[("a.fp", "(read read +) $sum\nsum print"), ("b.fp", "(read) rec $r")]);
    assert!(folder.forsp(&["a.fp"]).fails(1).contains("the text from a.fp:1:15 on was data"));
    let loaded = folder.forsp(&["--load", "b.fp", "-e", "r"]).fails(1);
    assert!(loaded.contains("the text from b.fp:1:8 on was data"), "{loaded}");
    assert!(folder.forsp(&["build", "--emit-c", "a.fp"]).stderr.contains("is not compiled"));
}

#[test]
fn a_word_too_many_is_explained() {
    let folder = Folder::with(&[("a.fp", "1 print")]);
    assert!(folder.forsp(&["a.fp", "more"]).fails(2).contains("this program takes no arguments"));
    assert!(folder.forsp(&["rn", "a.fp"]).fails(2).contains("`rn` is no file"));
    assert!(folder.forsp(&["--level", "1", "run", "a.fp"]).fails(2).contains("before all flags"));
}
