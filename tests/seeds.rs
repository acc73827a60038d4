//! `forsp link`, and `--seed` on the minimal seed in Rust. `scripts/seeds.sh` takes both minimal
//! seeds through the whole course.

use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use crate::common::{Folder, Ran, feed, forsp};

const MINIMAL: &str = include_str!("../forsp-src/0-seeds/minimal.rs");

/// Builds a seed from `source`.
fn build(name: &str, source: &str) -> String {
    let program = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(program.with_extension("rs"), source).unwrap();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc
        .args(["-Copt-level=1", "-Awarnings", "-o"])
        .arg(&program)
        .arg(program.with_extension("rs"));
    feed(&mut rustc, "").ok();
    program.to_str().unwrap().into()
}

static SEED: LazyLock<String> = LazyLock::new(|| build("minimal", MINIMAL));

fn linked(folder: &Folder, args: &[&str], input: &str) -> Ran {
    folder.forsp(&[&["link", "-o", "linked.fp"], args].concat()).ok();
    feed(Command::new(&*SEED).arg("linked.fp").current_dir(&folder.0), input)
}

#[test]
fn a_linked_program_does_what_run_does() {
    let folder = Folder::with(&[
        ("lib.fp", "#!/usr/bin/env forsp\r(dup *) $square ; squares\r"),
        (
            "main.fp",
            "\u{feff}; first\r\n(read\u{a0}square print read-line drop write-line) 7 λ\r\n",
        ),
    ]);
    let rows: [&[&str]; 13] = [
        &["-e", "#use lists #use text \"a;\" args append sum print"],
        &["--load", "lib.fp", "main.fp"],
        &["--level", "1", "--load", "lib.fp", "main.fp"],
        &["-e", "read-char print read-line print print read-line print print 3 exit"],
        &["-e", "help ^write-line print"],
        &["-e", "1 $a env car print env length print"],
        &["-e", "^token"],
        &["-e", "1 print '() 'underflow raise"],
        &["-e", "'(55296) write-text"],
        &["--no-prelude", "-e", "$token"],
        &["--lang", "lisp", "-e", "(display (* 6 7))"],
        &["--lang", "om", "-e", "<-[characters] {ab}"],
        &["-e", "'(a) ptr-from-obj! ptr-read! print"],
    ];
    for args in rows {
        let ours = feed(&mut folder.command(&[&["run"], args].concat()), "ab\r\nc");
        let theirs = linked(&folder, args, "ab\r\nc");
        assert_eq!((theirs.stdout, theirs.status), (ours.stdout, ours.status), "{args:?}");
    }
}

#[test]
fn what_a_seed_cannot_do_is_named() {
    let rows: [(&[&str], &str); 3] = [
        (&["-e", "'a spelling read-file"], "no read-file"),
        (&["--lang", "om", "-e", "{é}"], "no Unicode tables"),
        (&["-e", "read-line"], "lone CR"),
    ];
    for (args, name) in rows {
        assert!(linked(&Folder::empty(), args, "a\rb").fails(1).contains(name), "{name}");
    }
}

#[test]
fn the_sources_stand_in_it_as_written_and_stay_safe() {
    let folder = Folder::with(&[("a.fp", "1 print ; mine\n")]);
    let text = folder.forsp(&["link", "a.fp"]).ok();
    assert!(text.contains(include_str!("../forsp-src/1-prelude/01-control.fp")));
    assert!(text.ends_with("1 print ; mine\n) ; generated\n"));
    assert!(folder.forsp(&["link", "-e", "1", "-o", "a.fp"]).fails(2).contains("source"));
}

#[test]
fn diff_compares_output_and_status_but_not_the_wording() {
    let folder = Folder::with(&[("a.fp", "read print 2 car")]);
    let diff = |seed: &str| feed(&mut folder.command(&["diff", "a.fp", "--seed", seed]), "x");
    assert!(diff(&SEED).ok().contains("1 agree"));
    assert!(diff("sh -c 'echo x'").stdout.contains("-[exit status 1]\n+[exit status 0]"));
    assert!(diff("sh -c 'echo x; kill -9 $$'").stdout.contains("+[killed"));
    assert!(diff("no-such-seed").fails(2).contains("there is no such command"));
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn each_planted_fault_is_caught_at_its_own_step() {
    let faults = [
        ("2.", "mem::replace(&mut self.env, cell.1.clone())", "self.env.clone()"),
        ("3.", "vec![cons(first, self.pop()?)]", "vec![cons(self.pop()?, first)]"),
        ("3.", "(\"cswap\", TRUE) =>", "(\"cswap\", flag) if flag != Nil =>"),
        ("5.", "if code != Nil {", "if true {"),
        ("6.", "Number(rest << 1))", "Number(rest.saturating_mul(2)))"),
    ];
    for (step, old, new) in faults {
        assert!(MINIMAL.contains(old), "{old}");
        let seed = build("faulty", &MINIMAL.replace(old, new));
        let ran = forsp(&["bootstrap", "--seed", &seed]);
        let failed = ran.stdout.lines().find(|line| line.ends_with("FAILED"));
        assert!(failed.is_some_and(|line| line.starts_with(step)) && ran.status == 1, "{ran:?}");
    }
}

#[test]
fn a_slow_seed_is_told_so_and_every_stage_has_its_section() {
    let ran = forsp(&["bootstrap", "--seed", "sh -c 'sleep 600'", "--timeout", "0.1"]);
    assert!(ran.stdout.contains("It may only be slow") && ran.status == 1, "{ran:?}");
    let (manual, course) =
        (include_str!("../docs/own-seed.md"), include_str!("../host/course/contract.rs"));
    let titles = course.split("title: \"").skip(1).filter_map(|rest| rest.split('"').next());
    let found =
        titles.enumerate().filter(|(n, it)| manual.contains(&format!("### {}. {it}\n", n + 1)));
    assert_eq!(found.count(), 8);
}
