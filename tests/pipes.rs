//! Standard input and output as pipes.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use crate::common::{FORSP, Ran};

fn spawn(args: &[&str]) -> Child {
    let mut command = Command::new(FORSP);
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// Each answer must come while the pipe is still open, or this test never ends.
#[test]
fn a_conversation_goes_one_form_at_a_time() {
    for (level, header) in [("0", ""), ("1", ""), ("0", "#use math ")] {
        let mut child = spawn(&["--level", level]);
        let mut stdin = child.stdin.take().unwrap();
        stdin.write_all(header.as_bytes()).unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let turns = [
            ("('ready print 3 (read print) times)", "ready"),
            ("(a b)", "(a b)"),
            ("7\n", "7"),
            ("()", "()"),
        ];
        for (said, answer) in turns {
            stdin.write_all(said.as_bytes()).unwrap();
            assert_eq!(lines.next().unwrap().unwrap(), answer);
        }
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = spawn(&["-e", "('t) ('again print) while"]);
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "again");
    assert_eq!(Ran::from(child.wait_with_output().unwrap()).ok(), "");
}

#[test]
fn output_comes_before_the_error() {
    let script = format!("'{FORSP}' -e '1 print nope' 2>&1");
    let ran = Ran::from(Command::new("sh").args(["-c", &script]).output().unwrap());
    assert!(ran.stdout.starts_with("1\nerror: "), "{ran:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    for code in ["1 print", "1 print 0 exit", "('t) (1 print) while"] {
        let full = std::fs::File::create("/dev/full").unwrap();
        let ran = Ran::from(Command::new(FORSP).args(["-e", code]).stdout(full).output().unwrap());
        assert!(ran.fails(1).starts_with("error: cannot write the output: no space left"));
    }
}

/// Runs `command` on non-blocking pipes, of which the input is empty and the others are full. They
/// are served only while the process sleeps, so it meets each of them when it is not ready.
#[cfg(target_os = "linux")]
fn on_non_blocking_pipes(mut command: Command, input: &str) -> Ran {
    use nix::fcntl::{FcntlArg::F_SETFL, OFlag, fcntl};
    use std::io::{Read, pipe};

    let [(stdin, writer), stdout, stderr] = [(); 3].map(|()| pipe().unwrap());
    fcntl(&stdin, F_SETFL(OFlag::O_NONBLOCK)).unwrap();
    let [stdout, stderr] = [stdout, stderr].map(|(reader, mut writer)| {
        fcntl(&reader, F_SETFL(OFlag::O_NONBLOCK)).unwrap();
        fcntl(&writer, F_SETFL(OFlag::O_NONBLOCK)).unwrap();
        while writer.write(&[0; 4096]).is_ok() {}
        (reader, writer)
    });
    let mut child = command.stdin(stdin).stdout(stdout.1).stderr(stderr.1).spawn().unwrap();
    let (mut writer, mut turn) = (Some(writer), 0);
    let mut outputs = [(stdout.0, Vec::new()), (stderr.0, Vec::new())];
    let status = loop {
        if let Some(status) = child.try_wait().unwrap() {
            break status.code().unwrap();
        } else if crate::common::state_of(child.id()) != 'S' {
            std::thread::yield_now();
        } else if let Some(mut writer) = writer.take() {
            writer.write_all(input.as_bytes()).unwrap();
        } else {
            let (reader, bytes) = &mut outputs[turn % 2];
            _ = reader.read_to_end(bytes);
            turn += 1;
        }
    };
    let [stdout, stderr] = outputs.map(|(mut reader, mut bytes)| {
        _ = reader.read_to_end(&mut bytes);
        String::from_utf8(bytes).unwrap().trim_start_matches('\0').to_owned()
    });
    Ran { stdout, stderr, status }
}

#[cfg(target_os = "linux")]
#[test]
fn non_blocking_pipes_give_what_others_give() {
    use crate::common::{Folder, feed};

    let code = "read $x 100 (^x print) times ^x car";
    let (folder, input) = (Folder::with(&[("p.fp", "read print")]), "λ".repeat(1000));
    feed(folder.command(&["build", "-e", code, "-o", "built"]).env("CC", "cc -O0"), "").ok();
    let check = |command: &dyn Fn() -> Command, input: &str, status| {
        let expected = feed(&mut command(), input);
        assert_eq!(expected.status, status, "{}", expected.stderr);
        assert!(on_non_blocking_pipes(command(), input) == expected, "{:?}", command());
    };
    for input in [&input, ""] {
        check(&|| Command::new(folder.0.path().join("built")), input, 1);
        check(&|| folder.command(&["-e", code]), input, 1);
    }
    for (args, status) in [
        (&["-e", "('read drop) unread"][..], 0),
        (&["link", "-e", "1"], 0),
        (&["diff", "p.fp"], 0),
        (&["words"], 0),
        (&["--help"], 0),
        (&["--no-such-flag"], 2),
    ] {
        check(&|| folder.command(args), &input, status);
    }
}
