//! `forsp` on a terminal.
#![cfg(unix)]

use crate::common::Folder;
use crate::common::terminal::Terminal;

const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";
const UP: &str = "\x1b[A";

/// Runs `session` on the seed, and again self-hosted.
fn on_both_levels(session: fn(&mut Terminal)) {
    for level in ["0", "1"] {
        let folder = Folder::empty();
        let mut terminal = Terminal::open(&folder, &["--level", level, "--max-memory", "2M"]);
        session(&mut terminal);
        assert_eq!(terminal.leave(CTRL_D), 0);
    }
}

#[test]
fn the_stack_and_the_definitions_stay() {
    on_both_levels(|terminal| {
        assert_eq!(terminal.enter("($x ^x ^x *) $square"), "stack is empty\n");
        assert_eq!(terminal.enter("'λ 3"), "stack: λ 3\n");
        assert_eq!(terminal.enter("square 'no-newline write"), "no-newline\nstack: λ 9\n");
        assert_eq!(terminal.enter("(1 2)"), "stack: λ 9 CLOSURE<(1 2)>\n");
    });
}

#[test]
fn an_entry_that_fails_is_undone() {
    on_both_levels(|terminal| {
        terminal.enter("1 2 'old $x");
        for (ending, message) in [
            ("5 car", "expected a pair"),
            (")", "closes nothing"),
            ("($f f 1) Y", "memory limit"),
            ("'() ('t) (-1000000000000000000 digits cons) while", "memory limit"),
        ] {
            let report = terminal.enter(&format!("drop 'new $x {ending}"));
            assert!(report.starts_with("error: ") && report.contains(message), "{report}");
            assert_eq!(terminal.enter("x print"), "old\nstack: 1 2\n");
        }
    });
}

#[test]
fn ctrl_c_undoes_a_running_entry_and_drops_a_typed_one() {
    on_both_levels(|terminal| {
        terminal.enter("1 'old $x");
        terminal.press("drop 'new $x 1000 1 + print ('t) () while\r");
        terminal.wait_for("1001");
        terminal.press(CTRL_C);
        assert!(terminal.until_prompt().ends_with("\nerror: interrupted\n"));
        terminal.press(&format!("(2 3{CTRL_C}"));
        assert_eq!(terminal.answer(), "");
        assert_eq!(terminal.enter("x"), "stack: 1 old\n");
    });
}

#[test]
fn each_entry_has_its_own_allowance_of_steps() {
    let folder = Folder::empty();
    let mut terminal = Terminal::open(&folder, &["--max-steps", "4"]);
    assert!(terminal.enter("1 2 3 4 5").contains("the limit of 4 steps"));
    assert_eq!(terminal.enter("1 2 3"), "stack: 1 2 3\n");
    assert_eq!(terminal.enter("4 5 6"), "stack: 1 2 3 4 5 6\n");
}

#[test]
fn an_entry_may_span_lines_whether_typed_pasted_or_typed_ahead() {
    let folder = Folder::empty();
    let mut terminal = Terminal::open(&folder, &[]);
    assert_eq!(terminal.enter("(1 ; not the end )\r2) force"), "stack: 1 2\n");
    assert_eq!(terminal.enter("\x1b[200~+\r(\t10 *) force\r\x1b[201~"), "stack: 30\n");
    assert_eq!(terminal.enter("4\r5"), "stack: 30 4\n");
    assert_eq!(terminal.answer(), "stack: 30 4 5\n");
}

#[test]
fn tab_completes_bound_words_commands_and_files() {
    let folder = Folder::with(&[("my file.fp", "7 $seven")]);
    let mut terminal = Terminal::open(&folder, &[]);
    assert_eq!(terminal.enter(":lo\t my\t"), "stack is empty\n");
    assert_eq!(terminal.enter("^sev\t '(1 2) rever\t"), "stack: 7 (2 1)\n");
}

#[test]
fn the_history_outlives_a_session() {
    let folder = Folder::empty();
    let mut terminal = Terminal::open(&folder, &[]);
    terminal.enter("6 7 *");
    assert_eq!(terminal.leave(CTRL_D), 0);
    let mut terminal = Terminal::open(&folder, &[]);
    assert_eq!(terminal.enter(UP), "stack: 42\n");
    assert_eq!(terminal.leave(":quit\r"), 0);
}

#[test]
fn read_asks_for_a_line() {
    on_both_levels(|terminal| {
        terminal.enter("read");
        assert_eq!(terminal.enter("(a b)"), "stack: (a b)\n");
        terminal.enter("drop read");
        terminal.press(CTRL_C);
        assert!(terminal.answer().contains("interrupted"));
        assert_eq!(terminal.enter("car"), "stack: a\n");
    });
}

#[test]
fn a_fresh_start_keeps_only_what_the_command_line_loaded() {
    let folder = Folder::with(&[("kept.fp", "1 $kept"), ("bad.fp", "2 $kept car")]);
    let mut terminal = Terminal::open(&folder, &["--load", "kept.fp"]);
    for (command, prompt) in [(":reset", "forsp> "), (":level 1", "forsp[1]> ")] {
        terminal.enter("3 4 $lost");
        assert_eq!(terminal.enter(command), "stack is empty\n");
        terminal.wait_for(prompt);
        assert!(terminal.enter("lost").contains("`lost` is not bound"));
        assert!(terminal.enter(":load bad.fp").contains("too few values"));
        assert_eq!(terminal.enter("kept"), "stack: 1\n");
    }
    assert_eq!(terminal.leave("7 exit\r"), 7);
}

#[test]
fn the_reference_and_the_trace_are_at_hand() {
    let folder = Folder::empty();
    let mut terminal = Terminal::open(&folder, &[]);
    for (entry, args) in [
        (":words", &["words"][..]),
        (":doc map", &["doc", "map"]),
        (":source if", &["source", "if"]),
    ] {
        assert_eq!(terminal.enter(entry), folder.forsp(args).ok());
    }
    let lines = folder.forsp(&["trace", "-e", "1 dup print"]).ok();
    assert_eq!(terminal.enter(":trace 1 dup print"), lines + "stack: 1\n");
    let long = terminal.enter(":trace 2000 (1 +) times");
    assert!(long.ends_with("the rest runs unseen.\nstack: 2001\n"), "{long}");
}

#[test]
fn a_misused_command_says_what_it_takes() {
    let folder = Folder::empty();
    let mut terminal = Terminal::open(&folder, &[]);
    terminal.enter("1");
    for (entry, message) in [
        (":doc", "write `:doc WORD`"),
        (":reset now", "`:reset` takes nothing"),
        (":level high", "a level is a number"),
        (":load gone.fp", "no such file"),
        (":frob", ":help lists the commands"),
    ] {
        assert!(terminal.enter(entry).contains(message), "{entry}");
    }
    assert_eq!(terminal.enter("2"), "stack: 1 2\n");
}

#[test]
fn ctrl_d_in_an_open_list_says_so() {
    let folder = Folder::empty();
    let mut terminal = Terminal::open(&folder, &[]);
    terminal.press("1 (2\r\x04");
    assert!(terminal.answer().contains("a list is never closed"));
    assert_eq!(terminal.enter("3"), "stack: 3\n");
}

#[test]
fn a_second_use_reads_what_was_edited_and_nothing_else() {
    for level in ["0", "1"] {
        let folder = Folder::with(&[
            ("r.fp", "#use base.fp #use quiet.fp #use other.fp 'r print ^base $r"),
            ("base.fp", "1 $base"),
            ("quiet.fp", ""),
            ("other.fp", "'other print"),
        ]);
        let mut terminal = Terminal::open(&folder, &["--level", level]);
        assert_eq!(terminal.enter("#use r.fp r"), "other\nr\nstack: 1\n");
        assert_eq!(terminal.enter("#use r.fp r"), "stack: 1 1\n");
        folder.write("base.fp", "2 $base");
        assert_eq!(terminal.enter("#use r.fp r"), "r\nstack: 1 1 2\n");
        folder.write("quiet.fp", "(");
        assert!(terminal.enter("#use r.fp r").contains("quiet.fp:1:1"));
        folder.write("quiet.fp", "'quiet print");
        assert_eq!(terminal.enter("#use r.fp r"), "quiet\nr\nstack: 1 1 2 2\n");
        folder.write("r.fp", "3 $r");
        assert_eq!(terminal.enter("#use r.fp #use other.fp r"), "stack: 1 1 2 2 3\n");
        assert_eq!(terminal.leave(CTRL_D), 0);
    }
}

#[test]
fn the_history_is_private_shared_and_replaced_whole() {
    use std::os::unix::fs::PermissionsExt;

    let numbers: String = (1..997).map(|it| format!("{it}\n")).collect();
    let newest = "'(a\\nb\\\\n)\n";
    let old = [b"#V2\noldest\nbroken \xce\n", numbers.as_bytes(), newest.as_bytes()].concat();
    let folder = Folder::with(&[("forsp/history", &old)]);
    let path = |name| folder.0.path().join(name);
    std::fs::set_permissions(path("forsp"), PermissionsExt::from_mode(0o775)).unwrap();
    let before = std::fs::File::open(path("forsp/history")).unwrap();
    let [mut first, mut second] = [(); 2].map(|()| Terminal::open(&folder, &[]));
    assert_eq!(first.enter(UP), "stack: (a b\\n)\n");
    first.enter("'first");
    second.enter("'second");
    assert_eq!((first.leave(CTRL_D), second.leave(CTRL_D)), (0, 0));
    let expected = format!("#V2\nbroken \u{fffd}\n{numbers}{newest}'first\n'second\n");
    assert_eq!(folder.read("forsp/history"), expected);
    assert_eq!(before.metadata().unwrap().len(), old.len() as u64);
    let mode = |name| path(name).metadata().unwrap().permissions().mode() & 0o777;
    assert_eq!((mode("forsp"), mode("forsp/history")), (0o700, 0o600));
}

#[test]
fn ctrl_d_in_an_open_list_is_an_error_on_a_dumb_terminal_too() {
    let folder = Folder::empty();
    let mut terminal = Terminal::of_kind("dumb", &folder, &[]);
    terminal.wait_for("forsp> ");
    terminal.press(&format!("1 (2\n3\n{CTRL_D}"));
    assert!(terminal.wait_for("forsp> ").contains("<entry 1>:1:3"));
    terminal.press("'(4\n5)\n");
    assert!(terminal.wait_for("forsp> ").ends_with("stack: (4 5)\n"));
    assert_eq!(terminal.leave(CTRL_D), 0);
}
