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
    for level in ["0", "1"] {
        let mut child = spawn(&["--level", level]);
        let mut stdin = child.stdin.take().unwrap();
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
