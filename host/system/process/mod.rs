//! Other processes and their scratch folders. Neither outlives this process, even if a signal ends it.

mod leftovers;
mod peak;
mod scratch;

use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use wait_timeout::ChildExt;

use crate::system::{Deadline, Problem, Result};

pub use {leftovers::*, peak::*, scratch::*};

/// How long passes between two looks at a running process.
const GLANCE: Duration = Duration::from_millis(20);

/// The most bytes that are kept of standard error.
const COMPLAINTS: usize = 1 << 16;

/// A process that is killed when this is dropped.
pub struct Process {
    child: Child,
    noted: Noted,
}

/// The standard input of another process.
pub type Feed = Box<dyn Read + Send>;

/// What a run left.
pub struct Ran {
    pub stdout: Vec<u8>,
    pub stderr: String,
    /// Or what stopped it.
    pub status: Result<u8>,
}

impl Process {
    /// Starts a process that shares our terminal.
    pub fn beside(command: &mut Command) -> io::Result<Process> {
        Process::start(command, Leftover::Process)
    }

    /// Starts a process in a group of its own, so that those it starts can be killed with it.
    pub fn apart(command: &mut Command) -> io::Result<Process> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        Process::start(command, Leftover::Group)
    }

    /// Starts a process for [`Process::capture`].
    pub fn piped(command: &mut Command) -> io::Result<Process> {
        Process::apart(command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()))
    }

    fn start(command: &mut Command, kind: fn(u32) -> Leftover) -> io::Result<Process> {
        let (child, noted) = Noted::new(|| command.spawn().map(|it| (kind(it.id()), it)))?;
        Ok(Process { child, noted })
    }

    pub fn wait(&mut self, deadline: Deadline) -> Result<ExitStatus> {
        loop {
            match self.child.wait_timeout(GLANCE).map_err(Scratch::failure)? {
                Some(status) => return Ok(status),
                None => deadline.check()?,
            }
        }
    }

    /// Gives it `input`, waits for its end, and keeps at most `most` bytes of its output.
    pub fn capture(mut self, mut input: Feed, most: usize, deadline: Deadline) -> Ran {
        let (broken, why) = std::sync::mpsc::channel();
        if let Some(mut pipe) = self.child.stdin.take() {
            thread::spawn(move || {
                let cause = io::copy(&mut input, &mut pipe).err();
                // The pipe goes along, since closing it would look like the end of the input.
                let cause = cause.filter(|it| it.kind() != io::ErrorKind::BrokenPipe);
                cause.map(|it| broken.send((Problem::unreadable("<stdin>", &it), pipe)).is_ok())
            });
        }
        let stdout = keep(self.child.stdout.take(), most);
        let stderr = keep(self.child.stderr.take(), COMPLAINTS);
        let status = self.wait(deadline).and_then(status_of);
        let status = status.map_err(|late| why.try_recv().map_or(late, |it| it.0.into()));
        drop(self);
        let [stdout, stderr] = [stdout, stderr].map(|it| it.join().unwrap_or_default());
        let status = if stdout.len() == most { Err(Problem::TooMuchOutput.into()) } else { status };
        Ran { stdout, stderr: String::from_utf8_lossy(&stderr).into(), status }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if matches!(self.noted.0, Leftover::Group(_)) {
            self.noted.0.remove();
        }
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

/// Reads at most `most` bytes, and then closes the pipe.
fn keep(pipe: Option<impl Read + Send + 'static>, most: usize) -> JoinHandle<Vec<u8>> {
    thread::spawn(move || {
        let mut bytes = Vec::new();
        pipe.map(|pipe| pipe.take(most as u64).read_to_end(&mut bytes));
        bytes
    })
}

/// The command that the first word names, with the others as its arguments.
pub fn command_of(words: &[String]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    command
}

pub fn status_of(status: ExitStatus) -> Result<u8> {
    status.code().map(|code| code as u8).ok_or_else(|| Problem::Killed(status.to_string()).into())
}
