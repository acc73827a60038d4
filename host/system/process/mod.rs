//! Other processes and their scratch folders. Neither outlives this process, even if a signal ends it.

mod leftovers;
mod peak;
mod scratch;

use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use wait_timeout::ChildExt;

use crate::system::{Problem, Result};

pub use {leftovers::*, peak::*, scratch::*};

/// How long passes between two looks at a running process.
const GLANCE: Duration = Duration::from_millis(20);

/// The most bytes that are kept of standard error.
const COMPLAINTS: usize = 1 << 16;

/// Something that looks in on a run from time to time, and may end it.
pub type Watch<'a> = dyn FnMut() -> Result + 'a;

/// A watch that ends a run after so long.
pub fn timer(patience: Duration) -> impl FnMut() -> Result {
    let started = now();
    move || if now() - started > patience { Err(Problem::Time(patience).into()) } else { Ok(()) }
}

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

    /// Waits for its end.
    pub fn wait(&mut self, watch: &mut Watch) -> Result<ExitStatus> {
        loop {
            match self.child.wait_timeout(GLANCE).map_err(Scratch::failure)? {
                Some(status) => return Ok(status),
                None => watch()?,
            }
        }
    }

    /// Gives it `input`, waits for its end, and keeps at most `most` bytes of its output.
    pub fn capture(mut self, mut input: Feed, most: usize, watch: &mut Watch) -> Ran {
        let (broken, why) = std::sync::mpsc::channel();
        if let Some(mut pipe) = self.child.stdin.take() {
            thread::spawn(move || match io::copy(&mut input, &mut pipe) {
                // The pipe goes along, since closing it would look like the end of the input.
                Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
                    _ = broken.send((Problem::unreadable("<stdin>", &cause), pipe));
                }
                _ => {}
            });
        }
        let stdout = keep(self.child.stdout.take(), most);
        let stderr = keep(self.child.stderr.take(), COMPLAINTS);
        let mut starved = None;
        let status = self.wait(&mut || {
            starved = starved.take().or(why.try_recv().ok());
            watch().map_err(|error| starved.as_ref().map_or(error, |it| it.0.clone().into()))
        });
        drop(self);
        let [stdout, stderr] = [stdout, stderr].map(|it| it.join().unwrap_or_default());
        let status = match stdout.len() == most {
            true => Err(Problem::TooMuchOutput.into()),
            false => status.and_then(|status| Ok(status_of(status)?)),
        };
        Ran { stdout, stderr: String::from_utf8_lossy(&stderr).into(), status }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if matches!(self.noted.leftover, Leftover::Group(_)) {
            self.noted.leftover.remove();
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

pub fn status_of(status: ExitStatus) -> Result<u8, Problem> {
    let killed = || Problem::Killed(status.to_string());
    status.code().map(|code| code as u8).ok_or_else(killed)
}
