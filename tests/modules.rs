//! Running, linting, the reference and the trace agree on which names a file sees.

use crate::common::{FORSP, Folder, command, feed};

fn with_a_kit() -> Folder {
    let folder = Folder::empty();
    folder.forsp(&["extract", "kit"]).ok();
    folder
}

#[test]
fn a_file_of_the_kit_is_checked_with_its_module_from_any_folder() {
    for (folder, path) in
        [("3-compiler", "07-calls.fp"), ("4-guests/om", "../lisp"), ("5-self", ".")]
    {
        let mut check = command(FORSP);
        check.current_dir(format!("forsp-src/{folder}")).args(["check", path]);
        assert_eq!(feed(&mut check, "").ok(), "");
    }
}

#[test]
fn each_file_among_the_sources_is_checked_against_the_words_that_it_gets() {
    let folder = with_a_kit();
    for (path, code, unbound) in [
        ("5-mine/a.fp", "#use math\n-1 abs dupp", "dupp"),
        ("5-mine/internal.fp", "new-mark", "new-mark"),
        ("0-seeds/stray.fp", "nonsense", "nonsense"),
        ("1-prelude/02-z.fp", "^dup ^map", "map"),
        ("2-libraries/mine.fp", "#use lists\n^sort ^abs", "abs"),
        ("3-compiler/99-more.fp", "^compile ^new-mark ^make-builtin", "make-builtin"),
        ("4-guests/pointers/9-more.fp", "^make-builtin ^compile", "compile"),
    ] {
        let path = format!("kit/{path}");
        folder.write(&path, code);
        let ran = folder.forsp(&["check", &path]);
        let errors = Vec::from_iter(ran.stdout.lines().filter(|it| it.starts_with("error")));
        assert_eq!((ran.status, errors), (1, vec![&*format!("error: `{unbound}` is not bound")]));
    }
}

#[test]
fn modules_may_be_renamed_and_added_at_every_level() {
    let folder = with_a_kit();
    let prelude = folder.0.path().join("kit/1-prelude");
    for (old, new) in [("08-text.fp", "08-io.fp"), ("05-arithmetic", "05-numbers")] {
        std::fs::rename(prelude.join(old), prelude.join(new)).unwrap();
    }
    let module = "$token\n;; say ( value -- )\n;; Writes it.\n('() swap cons 'write cons ^token cons print) $say";
    folder.write("kit/1-prelude/12-mine.fp", module);
    for level in ["0", "1", "2"] {
        let ran = folder.forsp(&["--sources", "kit", "--level", level, "-e", "6 7 * say 'a write"]);
        assert_eq!(ran.ok(), "42a", "level {level}");
    }
}

#[test]
fn the_reference_follows_a_use_into_another_folder() {
    let folder = Folder::with(&[
        ("base.fp", "#use math\n(abs 2 *) $twice"),
        ("app/main.fp", "#use ../base.fp\n(twice 1 +) $odd"),
    ]);
    let odd = folder.forsp(&["source", "odd", "app/main.fp"]).ok();
    assert!(odd.contains("uses      twice +\n"), "{odd}");
    for paths in [&["app"][..], &["app", "base.fp"], &["."]] {
        let twice = folder.forsp(&[&["source", "twice"], paths].concat()).ok();
        assert_eq!(twice.matches("uses      abs *\n").count(), 1, "{twice}");
    }
}

#[test]
fn the_trace_does_not_depend_on_the_names_in_the_evaluator() {
    let folder = with_a_kit();
    let trace =
        || folder.forsp(&["trace", "--sources", "kit", "--level", "1", "-e", "(1 $x) force"]);
    let (before, core) = (trace().ok(), folder.read("kit/2-evaluator/3-core.fp"));
    let renamed = core.replace("$code", "$forms").replace("^code", "^forms");
    let renamed = renamed.replace("$stack", "$s").replace("^stack", "^s");
    folder.write("kit/2-evaluator/3-core.fp", "");
    folder.write("kit/2-evaluator/3-heart.fp", renamed);
    assert_eq!(trace().ok(), before);

    folder.write(
        "kit/2-evaluator/3-heart.fp",
        core.replace("$code $stack", "$code () $_ dup $_ $stack"),
    );
    assert!(trace().stderr.contains("these are the seed's steps"));
}

#[test]
fn a_binding_may_be_written_without_its_sigil() {
    let folder = Folder::with(&[("a.fp", "(1 +) quote next pop\n\n(next next) 'skip pop")]);
    assert!(folder.forsp(&["source", "skip", "a.fp"]).ok().contains("uses      next\n"));
    assert_eq!(folder.forsp(&["-e", "#use a.fp 1 skip print"]).ok(), "3\n");
}

#[cfg(unix)]
#[test]
fn a_kit_is_recognised_through_symbolic_links() {
    let folder = with_a_kit();
    let at = |path| folder.0.path().join(path);
    std::fs::rename(at("kit/3-compiler"), at("compiler")).unwrap();
    for (target, link) in
        [("../compiler", "kit/3-compiler"), ("kit/2-evaluator/3-core.fp", "core.fp")]
    {
        std::os::unix::fs::symlink(target, at(link)).unwrap();
    }
    assert_eq!(folder.forsp(&["check", "kit/3-compiler/07-calls.fp", "core.fp"]).ok(), "");
}

#[test]
fn a_file_that_belongs_to_no_module_is_checked_as_a_program() {
    let folder = with_a_kit();
    folder.write("kit/2-libraries/mine.fp", "(args) $given  (ptr-state!) $state");
    folder.write("course/1-prelude/a.fp", "");
    folder.write("course/2-sums/a.fp", "1 2 + print");
    assert_eq!(folder.forsp(&["check", "kit/2-libraries/mine.fp", "course"]).ok(), "");

    folder.write("kit/3-compiler/notes.txt", "'($y) y");
    let report = folder.forsp(&["check", "kit/3-compiler/notes.txt"]).stdout;
    assert!(report.contains("`y` is not bound") && !report.contains("mean `y`"), "{report}");
}

#[test]
fn a_guest_has_its_tables_in_a_kit_without_guests() {
    let folder = with_a_kit();
    std::fs::remove_dir_all(folder.0.path().join("kit/4-guests")).unwrap();
    folder.write("guest.fp", "^number-key drop print");
    assert_eq!(folder.forsp(&["--sources", "kit", "--lang", "guest.fp", "-e", "A"]).ok(), "(65)\n");
}

#[test]
fn the_reference_shows_the_word_that_a_run_would_call() {
    let folder = Folder::with(&[
        ("base.fp", "(1) $dup\n\n;; swap ( a -- a )\n;; Mine.\n(car) $swap"),
        ("middle.fp", "#use base.fp\n;; swap ( a -- a )\n;; Passed on."),
        ("main.fp", "#use middle.fp\n(swap) $both"),
    ]);
    let show = |command, word| folder.forsp(&[command, word, "main.fp"]).ok();
    assert!(show("doc", "dup").starts_with("dup ( a -- a a )"));
    assert!(show("doc", "swap").contains("Passed on."));
    assert!(show("source", "both").contains("rests on  car\n"));
}

#[test]
fn the_reference_warns_of_what_it_cannot_read() {
    for (code, cause) in [("(1) $x )\n(3) $z", "a.fp:1:8"), ("#use gone.fp\n(1) $x", "gone.fp")] {
        let ran = Folder::with(&[("a.fp", code)]).forsp(&["words", "a.fp"]);
        assert_eq!((ran.status, &*ran.stdout), (0, "a.fp\n    x\n"));
        assert!(ran.stderr.contains("words may be missing") && ran.stderr.contains(cause));
    }
}

#[test]
fn the_reference_skips_every_byte_order_mark() {
    let folder = Folder::with(&[("a.fp", "\u{feff}\u{feff}; é\n(car) $éé\n\n(éé) $x\n")]);
    assert!(folder.forsp(&["source", "x", "a.fp"]).ok().contains("   4  (éé) $x\n"));
}

#[test]
fn binding_a_literal_hides_no_unbound_name() {
    for code in ["1 $5 zz", "1 '() pop zz"] {
        let report = Folder::with(&[("a.fp", code)]).forsp(&["check", "a.fp"]).stdout;
        assert!(report.starts_with("error: `zz` is not bound"), "{code}: {report}");
    }
}
