//! Runs the examples in the README and the manual. What opens a block says how:
//!
//! | Block            | Test |
//! |------------------|------|
//! | `LANG file=NAME` | is written to the page's scratch folder, which holds the sources, examples and corpus |
//! | `console`        | each `$ command` must print the lines below it, where `...` stands for any text |
//! | `repl`           | the same for each `forsp> entry`, in one session on a terminal |
//! | `forsp`          | must run without error |
//! | `sh`, `text`, `c`, `rust` | is not run |
#![cfg(unix)]

use std::path::{Path, PathBuf};

use crate::common::terminal::Terminal;
use crate::common::{FORSP, Folder, command, feed};
use walkdir::WalkDir;

/// An example may end with a status other than 0 only if it shows one of these.
const FAILURES: [&str; 5] = ["error: ", "warning: ", "DIFFER", "UNDECIDED", "FAILED"];

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().map(Result::unwrap);
    entries.filter(|it| it.file_type().is_file()).map(|it| it.into_path())
}

/// The fenced blocks of a page: what follows the opening fence, and the lines within.
fn blocks(page: &str) -> impl Iterator<Item = (&str, String)> {
    let mut lines = page.lines();
    std::iter::from_fn(move || {
        let (indent, kind) =
            lines.find_map(|line| line.split_once("```").filter(|it| it.0.trim().is_empty()))?;
        let body = lines.by_ref().take_while(|line| line.trim() != "```");
        Some((
            kind,
            body.map(|it| format!("{}\n", it.strip_prefix(indent).unwrap_or(it))).collect(),
        ))
    })
}

/// Splits a transcript into what was typed after each `prompt`, and the answer to it.
fn exchanges(transcript: &str, prompt: fn(&str) -> Option<&str>) -> Vec<(&str, String)> {
    let mut exchanges = Vec::new();
    for line in transcript.lines() {
        match (prompt(line), exchanges.last_mut()) {
            (Some(typed), _) => exchanges.push((typed, String::new())),
            (None, Some((_, answer))) => *answer += &format!("{line}\n"),
            (None, None) => panic!("no prompt begins this transcript:\n{transcript}"),
        }
    }
    exchanges
}

/// Whether `text` is `pattern`, with any text for each `...` and any lines for a line of it.
fn fits(pattern: &str, text: &str) -> bool {
    let Some((head, tail)) = pattern.split_once("...") else { return pattern == text };
    let is_line = head.is_empty() || head.ends_with('\n');
    let tail = tail.strip_prefix('\n').filter(|_| is_line).unwrap_or(tail);
    text.strip_prefix(head).is_some_and(|rest| {
        (0..=rest.len()).filter_map(|at| rest.get(at..)).any(|rest| fits(tail, rest))
    })
}

/// Runs a line of shell with `forsp` on the path. Gives all it printed, and whether it succeeded.
fn shell(folder: &Folder, line: &str) -> (String, bool) {
    let bin = Path::new(FORSP).parent().unwrap().display();
    let path = format!("{bin}:{}", std::env::var("PATH").unwrap());
    let mut command = command("sh");
    command.args(["-c", &format!("exec 2>&1; {line}")]).current_dir(folder.0.path());
    let ran = feed(command.env("PATH", path).env("NO_COLOR", "1").env("CC", "cc -O0"), "");
    (ran.stdout, ran.status == 0)
}

/// Runs the examples of a page. Gives their number, and a report on each that does not hold.
fn check(page: &str) -> (usize, Vec<String>) {
    let (folder, mut count, mut reports) = (Folder::empty(), 0, Vec::new());
    for path in files_in("examples").chain(files_in("tests/corpus")).chain(files_in("forsp-src")) {
        folder.write(path.to_str().unwrap(), std::fs::read(&path).unwrap());
    }
    let mut judge = |example: &str, holds: bool, found: &str| {
        count += 1;
        reports.extend((!holds).then(|| format!("{example}\ngives\n{found}")));
    };
    for (kind, body) in blocks(page) {
        match kind.split_once(" file=").ok_or(kind) {
            Ok((_, name)) => folder.write(name, body),
            Err("sh" | "text" | "c" | "rust") => {}
            Err("forsp") => {
                let ran = folder.forsp(&["-e", &body]);
                judge(&body, ran.status == 0 && ran.stderr.is_empty(), &ran.stderr);
            }
            Err("console") => {
                for (line, shown) in exchanges(&body, |line| line.strip_prefix("$ ")) {
                    let (found, succeeded) = shell(&folder, line);
                    let ends_well = succeeded || FAILURES.iter().any(|it| shown.contains(it));
                    judge(line, ends_well && fits(&shown, &found), &found);
                }
            }
            Err("repl") => {
                let mut terminal = Terminal::open(&folder, &[]);
                for (entry, shown) in exchanges(&body, after_prompt) {
                    let found = terminal.enter(entry);
                    judge(entry, fits(&shown, &found), &found);
                }
            }
            Err(_) => judge(&body, false, &format!("a block of the unknown kind `{kind}`")),
        }
    }
    (count, reports)
}

fn after_prompt(line: &str) -> Option<&str> {
    Some(line.strip_prefix("forsp")?.split_once("> ")?.1)
}

#[test]
fn every_example_holds() {
    let pages = files_in("docs").filter(|path| path.extension().is_some_and(|it| it == "md"));
    let (mut total, mut failures) = (0, Vec::new());
    for path in pages.chain(["README.md".into()]) {
        let (count, reports) = check(&std::fs::read_to_string(&path).unwrap());
        total += count;
        failures.extend(reports.iter().map(|report| format!("{}: {report}", path.display())));
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n\n"));
    assert!(total > 50);
}

#[test]
fn a_wrong_example_is_caught() {
    for (kind, body) in [
        ("console", "$ forsp -e '1 print'\n2"),
        ("console", "$ forsp -e '1 print 2 print'\n...\n1"),
        ("console", "$ forsp gone.fp\n..."),
        ("repl", "forsp> 1 2 +\nstack: 4"),
        ("forsp", "car"),
        ("froth", "1"),
    ] {
        assert_eq!(check(&format!("```{kind}\n{body}\n```")).1.len(), 1, "{body}");
    }
}
