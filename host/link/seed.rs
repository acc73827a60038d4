//! Someone's own seed, as a command.

use std::fmt;
use std::io::{ErrorKind, Read};
use std::process::Command;
use std::str::FromStr;

use crate::errors::{Error, Problem};
use crate::process::{Process, Ran, Scratch};
use crate::settings::Watch;

/// A command that is given a file to run.
#[derive(Clone)]
pub struct Seed {
    written: String,
    words: Vec<String>,
}

impl FromStr for Seed {
    type Err = &'static str;

    fn from_str(command: &str) -> Result<Seed, Self::Err> {
        let words = shlex::split(command).filter(|words| !words.is_empty());
        Ok(Seed {
            written: command.into(),
            words: words.ok_or("expected a command, with its quotes closed")?,
        })
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.written)
    }
}

impl Seed {
    /// Starts it on an empty program, and does not wait for its end.
    pub fn check_starts(&self) -> Result<(), Error> {
        self.run("()", std::io::empty(), 0, &mut || Err(Problem::Interrupted.into())).map(drop)
    }

    /// Runs `file` on `input`, and keeps at most `most` bytes of its output.
    pub fn run(
        &self,
        file: &str,
        input: impl Read + Send + 'static,
        most: usize,
        watch: &mut Watch<'_>,
    ) -> Result<Ran, Error> {
        let scratch = Scratch::new()?;
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).arg(scratch.write("program.fp", file.as_bytes())?);
        let process = Process::piped(&mut command).map_err(|cause| {
            let why = match cause.kind() {
                ErrorKind::NotFound => "there is no such command".into(),
                _ => Problem::cause(&cause),
            };
            Problem::Usage(format!("cannot start the seed `{}`: {why}", self.words[0]))
        })?;
        Ok(process.capture(input, most, watch))
    }
}
