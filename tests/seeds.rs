//! `forsp link`, and `--seed` on the minimal seed in Rust. `scripts/seeds.sh` takes both minimal
//! seeds through the whole course.

use std::process::Command;

use crate::common::seed::SEED;
use crate::common::{Folder, Ran, feed};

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

#[cfg(target_os = "linux")]
#[test]
fn ctrl_z_stops_a_seed_too() {
    use std::io::{BufRead, BufReader};
    use std::os::unix::process::CommandExt;
    use std::process::Stdio;

    use nix::sys::signal::{Signal, kill};
    use nix::sys::stat::Mode;
    use nix::sys::wait::{WaitPidFlag, waitpid};
    use nix::unistd::{Pid, mkfifo};

    let seed = "echo $$ >/proc/$PPID/fd/2; read line <pipe; echo $line";
    let folder = Folder::with(&[("seed", seed), ("p.fp", "7 print")]);
    mkfifo(&folder.0.path().join("pipe"), Mode::S_IRWXU).unwrap();
    let mut diff = folder.command(&["diff", "--levels", "0", "--seed", "sh seed", "p.fp"]);
    diff.process_group(0).stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = diff.spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines();
    let seed: u32 = lines.next().unwrap().unwrap().parse().unwrap();
    let forsp = Pid::from_raw(child.id() as i32);
    kill(forsp, Signal::SIGTSTP).unwrap();
    waitpid(forsp, Some(WaitPidFlag::WUNTRACED)).unwrap();
    // A signal wakes the seed at once, so if it still sleeps it got none.
    let state =
        std::iter::repeat_with(|| crate::common::state_of(seed)).find(|it| "ST".contains(*it));
    kill(forsp, Signal::SIGCONT).unwrap();
    folder.write("pipe", "7\n");
    assert_eq!((state, child.wait().unwrap().code()), (Some('T'), Some(0)));
}
